import { literal } from '../../../expressions/build';
import type { Expr } from '../../../expressions/expr';
import { scriptFault } from '../../../values/fault';
import { comparisonOf, wholeNumberOf } from '../comparisons';
import { allColumns, columnsRead } from '../exprs';
import { filter, project, type Over, type Rank, type Relation } from './relation';

export const RANKING_FUNCTIONS = ['ROW_NUMBER', 'RANK', 'DENSE_RANK'];

interface RankRange {
  first?: number;
  last?: number;
}

/** A ranking function under a condition that bounds it is a Top-N; any other condition stays a filter. */
export function rankFromFilter(over: Over, conditions: Expr[]): Relation {
  const [call] = over.aggregates;
  // A batch can rank all its rows, and needs no Top-N.
  if (over.following !== undefined) return filter(over, conditions);
  if (over.aggregates.length !== 1 || !RANKING_FUNCTIONS.includes(call.name)) return filter(over, conditions);
  const rankColumn = over.columns.length - 1;
  const bounds = conditions.filter((condition) => columnsRead(condition).includes(rankColumn));
  const ranges = bounds.flatMap((condition) => rangeOf(condition, rankColumn) ?? []);
  if (ranges.length === 0 || ranges.length < bounds.length) return filter(over, conditions);

  const firstRank = Math.max(1, ...ranges.map(({ first }) => first ?? 1));
  const lastRank = Math.min(...ranges.map(({ last }) => last ?? Infinity));
  if (lastRank === Infinity) {
    throw scriptFault('invalid', 'A Top-N needs a last rank: add a condition such as <= 10.', bounds[0].span);
  }
  if (lastRank < 1) throw scriptFault('invalid', 'Ranks start at 1, so no row can meet this.', bounds[0].span);
  if (call.name !== 'ROW_NUMBER') {
    throw scriptFault('invalid', `Flink has no Top-N by ${call.name}() on a stream. Use ROW_NUMBER().`, call.span);
  }
  const { inputs, columns, partitionBy, orderBy, span } = over;
  const rank: Rank = {
    kind: 'rank',
    inputs,
    columns,
    partitionBy,
    orderBy,
    firstRank,
    lastRank,
    emitsRank: true,
    span,
  };
  const others = conditions.filter((condition) => !bounds.includes(condition));
  if (firstRank !== lastRank) return filter(rank, others);

  // With one rank the number is a constant, and an operator that does not emit it sends fewer changes.
  const projection = [...allColumns(inputs[0].columns, span), literal(firstRank, call.type, span)];
  const names = columns.map(({ name }) => name);
  return project(filter(rank, others), projection, names, span);
}

function rangeOf(condition: Expr, rankColumn: number): RankRange | undefined {
  const comparison = comparisonOf(condition, (side) => side.kind === 'column' && side.index === rankColumn);
  if (!comparison) return undefined;
  if (comparison.other.kind === 'column' && !comparison.operator.startsWith('>')) {
    throw scriptFault('unsupported', 'Tidemark lacks a Top-N whose N comes from a column.', condition.span);
  }
  const bound = wholeNumberOf(comparison.other);
  if (bound === undefined) return undefined;
  const ranges = {
    '=': { first: bound, last: bound },
    '<': { last: bound - 1 },
    '<=': { last: bound },
    '>': { first: bound + 1 },
    '>=': { first: bound },
  };
  return ranges[comparison.operator];
}
