import type { Expr } from '../../../expressions/expr';
import type { PlanNode } from '../../nodes';
import { columnsRead, range } from '../exprs';
import { includesAll, keysThrough } from '../keys';
import { emitsRight, padsLeft, padsRight } from '../logical/relation';
import { isRewrittenWithCount } from '../logical/split-overs';

type Joining = PlanNode & { kind: 'join' | 'interval-join' | 'temporal-join' | 'lookup-join' | 'window-join' };

/**
 * The sets of columns by which Flink knows that a change finds the row it replaces. A key is lost when rows are
 * spread by other columns, since two changes of one key could then overtake each other.
 */
export function upsertKeys(node: PlanNode): number[][] {
  const ofInput = (spreadBy: number[] = []): number[][] => holding(upsertKeys(node.inputs[0]), spreadBy);
  switch (node.kind) {
    case 'scan':
      return node.table.primaryKey ? [node.table.primaryKey] : [];
    case 'calc':
      return node.projection.every((expr) => isComputed(expr, node.inputs[0]))
        ? []
        : keysThrough(ofInput(), node.projection);
    case 'normalize':
    case 'materialize':
    case 'deduplicate':
      return [node.keys];
    case 'group-aggregate':
      return [range(node.keys.length)];
    case 'group-window':
      return range(3, node.columns.length - 3).map((bound) => [...range(node.keys.length), bound]);
    case 'limit':
      return ofInput();
    case 'over':
      return ofInput(node.partitionBy);
    case 'window-rank':
    case 'rank':
      if (node.kind === 'rank' && node.fromLimit) return ofInput(node.orderBy.map(({ index }) => index));
      if (node.emitsRank) return [[...node.partitionBy, node.columns.length - 1], ...ofInput(node.partitionBy)];
      return node.lastRank === 1 ? [node.partitionBy] : ofInput(node.partitionBy);
    case 'join':
    case 'interval-join':
    case 'temporal-join':
    case 'lookup-join':
    case 'window-join':
      return keysOfJoin(node);
    default:
      return [];
  }
}

/** Even the empty key of a total is lost in a list that passes no column on as it is. */
function isComputed(expr: Expr, input: PlanNode): boolean {
  if (expr.kind !== 'column' || input.kind !== 'over') return columnsRead(expr).length === 0;
  const place = expr.index - input.inputs[0].columns.length;
  return place >= 0 && isRewrittenWithCount(input.aggregates[place]);
}

function holding(keys: number[][], columns: number[]): number[][] {
  return keys.filter((key) => includesAll(key, columns));
}

const MOST_KEYS = 32;

function keysOfJoin({ kind, inputs, joinType, leftKeys, rightKeys }: Joining): number[][] {
  const [allLeft, allRight] = inputs.map(upsertKeys);
  const looksUp = kind === 'lookup-join';
  const left = looksUp ? allLeft : holding(allLeft, leftKeys);
  if (!emitsRight(joinType)) return left;
  const ofRight = looksUp ? allRight.filter((key) => includesAll(rightKeys, key)) : holding(allRight, rightKeys);
  const right = ofRight.map((key) => key.map((index) => index + inputs[0].columns.length));
  const oneRight = ofRight.some((key) => includesAll(rightKeys, key));
  const oneLeft = left.some((key) => includesAll(leftKeys, key));
  return [
    ...(oneRight && !padsLeft(joinType) ? left : []),
    ...(oneLeft && !padsRight(joinType) ? right : []),
    ...left.flatMap((ours) => right.map((theirs) => [...ours, ...theirs])),
  ].slice(0, MOST_KEYS);
}
