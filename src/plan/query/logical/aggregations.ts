/** What Flink makes of an aggregation once it knows which of its results are read. */
import type { Expr } from '../../../expressions/expr';
import { allColumns, argsOf, columnsRead, inline, isCall, namesOf, range } from '../exprs';
import { includesAll } from '../keys';
import { mergedProjection } from './projections';
import { distinct, exprsOf, project, type Aggregate, type Relation } from './relation';
import { uniqueKeys } from './unique-keys';

/**
 * Flink joins a window function to its aggregation through the projection between them. It drops that projection if
 * only unread aggregates needed something computed there, or if the projection has every column of the window function.
 */
export function leavesWindowApart(written: Aggregate, narrowed: Aggregate): boolean {
  let [all, used] = [exprsOf(written), exprsOf(narrowed)];
  let [input] = written.inputs;
  while (input.kind === 'project') {
    const { projection } = input;
    [all, used] = [all, used].map((exprs) => exprs.map((expr) => inline(expr, projection)));
    [input] = input.inputs;
  }
  if (input.kind !== 'window-table' || written.groupingSets) return false;
  const [time] = columnsRead(input.time);
  if (!used.every((expr) => expr.kind === 'column' && expr.index !== time)) return false;
  const computes = all.some((expr) => expr.kind === 'call' && !isCall(expr, 'CAST'));
  return computes || includesAll(columnsRead(...all), [time, ...range(3, input.columns.length - 3)]);
}

/** Where every group has one row, SUM, MIN and MAX are that row's value. `source` is the input before pruning. */
export function withoutNeedlessGrouping(aggregate: Aggregate, source: Relation): Relation {
  const { keys, aggregates, columns, inputs, span } = aggregate;
  if (keys.length === 0 || aggregate.groupingSets || aggregate.groupWindow) return aggregate;
  if (!aggregates.every((call) => ['SUM', 'MIN', 'MAX'].includes(call.name) && !call.filter)) return aggregate;
  const keyColumns = keys.flatMap((key) => (key.kind === 'column' ? [key.index] : []));
  const byKey = keyColumns.length > 0 && uniqueKeys(inputs[0], false).some((key) => includesAll(keyColumns, key));
  const byLimit = aggregates.length === 0 && isLimitedToOne(inputs[0]) && !isLeftJoined(source);
  if (!byKey && !byLimit) return aggregate;
  const values = aggregates.map(({ args, type }): Expr => ({ kind: 'call', name: 'CAST', args, type, span }));

  return project(inputs[0], [...keys, ...values], namesOf(columns), span);
}

function belowProjectionsAndFilters(relation: Relation): Relation {
  return relation.kind === 'project' || relation.kind === 'filter'
    ? belowProjectionsAndFilters(relation.inputs[0])
    : relation;
}

function isLimitedToOne(relation: Relation): boolean {
  const core = belowProjectionsAndFilters(relation);
  return core.kind === 'sort' && core.limit === 1;
}

/** Flink does not see a limit through a written LEFT JOIN, even one that it drops. */
function isLeftJoined(relation: Relation): boolean {
  const core = belowProjectionsAndFilters(relation);
  return core.kind === 'join' && core.joinType === 'left' && !core.forValue;
}

/** Flink expects a null-safe join to be large, so it moves a DISTINCT on the join key below it, to both sides. */
export function distinctBeforeJoin(aggregate: Aggregate): Relation | undefined {
  const { keys, aggregates, columns, span } = aggregate;
  // EXISTS is planned as the MIN of a constant.
  const constants = aggregates.flatMap(({ name, args }) => (name === 'MIN' && args[0].kind === 'literal' ? args : []));
  if (keys.length !== 1 || columns.length !== 1 + constants.length) return undefined;
  const { exprs, input } = mergedProjection({ exprs: keys, input: aggregate.inputs[0] });
  if (exprs[0].kind !== 'column' || !isNullSafeKeyJoin(input)) return undefined;
  const inputs = input.inputs.map((side) => (hasDistinctKeys(side) ? side : distinct(side, span)));
  return project({ ...input, inputs }, [...exprs, ...constants], namesOf(columns), span);
}

/** An inner join of one column with another, by IS NOT DISTINCT FROM alone. */
function isNullSafeKeyJoin(relation: Relation): boolean {
  if (relation.kind !== 'join' || relation.joinType !== 'inner' || relation.columns.length !== 2) return false;
  const { conditions } = relation;
  const isNullableColumn = ({ kind, type }: Expr): boolean => kind === 'column' && type.nullable;
  return (
    conditions.length === 1 &&
    isCall(conditions[0], 'IS NOT DISTINCT FROM') &&
    argsOf(conditions[0]).every(isNullableColumn)
  );
}

function hasDistinctKeys(relation: Relation): boolean {
  const { exprs, input } = mergedProjection({ exprs: allColumns(relation.columns, relation.span), input: relation });
  if (exprs[0].kind === 'column' && isNullSafeKeyJoin(input)) return input.inputs.every(hasDistinctKeys);
  return uniqueKeys(relation, false).length > 0;
}
