/**
 * Moves conditions towards the sources wherever Flink does. This is not only for speed: a WHERE turns an outer join
 * into an inner one, a comma into an interval join and a ROW_NUMBER into a Top-N, and each has a changelog of its own.
 */
import { isDeterministic } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { remapColumns, rewriteExpr, sameExpr } from '../../../expressions/walk';
import { sameType } from '../../../values/types';
import { comparisonOf } from '../comparisons';
import { columnsRead, conjuncts, inline, inlinesSmall } from '../exprs';
import { fixedColumn } from './constants';
import { narrowedJoinType } from './outer-joins';
import { rankFromFilter } from './rank-range';
import { emitsRight, filter, padsLeft, padsRight, type Aggregate, type Join, type Relation } from './relation';

export function pushFilters(relation: Relation, conditions: Expr[] = []): Relation {
  const [input] = relation.inputs;
  switch (relation.kind) {
    case 'filter':
      return pushFilters(input, [...conjuncts(relation.condition), ...conditions]);
    case 'project': {
      const { projection } = relation;
      const repeatable = columnsRead(...conditions).every((index) => isDeterministic(projection[index]));
      if (!repeatable || !inlinesSmall(conditions, projection)) break;
      const inlined = conditions.flatMap((condition) => conjuncts(inline(condition, projection)));
      return { ...relation, inputs: [pushFilters(input, inlined)] };
    }
    case 'union':
      return { ...relation, inputs: relation.inputs.map((branch) => pushFilters(branch, conditions)) };
    case 'aggregate':
      return pushThroughAggregate(relation, conditions);
    case 'join':
      if (!relation.asOf) return pushIntoJoin(relation, conditions);
      if (!isInnerLookup(relation)) break;
      return {
        ...relation,
        inputs: relation.inputs.map((side) => pushFilters(side)),
        conditions: [...relation.conditions, ...conditions],
      };
    case 'over':
      return rankFromFilter({ ...relation, inputs: [pushFilters(input)] }, conditions);
  }
  return filter({ ...relation, inputs: relation.inputs.map((each) => pushFilters(each)) }, conditions);
}

function pushThroughAggregate(aggregate: Aggregate, conditions: Expr[]): Relation {
  const { keys, groupingSets = [] } = aggregate;
  const inEveryGroup = (index: number): boolean =>
    index < keys.length && isDeterministic(keys[index]) && groupingSets.every((set) => set.includes(index));
  const onKeys = conditions.filter((condition) => keys.length > 0 && columnsRead(condition).every(inEveryGroup));
  const below = onKeys.map((condition) => inline(condition, keys));
  const above = conditions.filter((condition) => !onKeys.includes(condition));
  return filter({ ...aggregate, inputs: [pushFilters(aggregate.inputs[0], below)] }, above);
}

function pushIntoJoin(join: Join, conditions: Expr[]): Relation {
  const width = join.inputs[0].columns.length;
  const onLeft = (index: number): boolean => index < width;
  const onRight = (index: number): boolean => index >= width;
  const joinType = narrowedJoinType(join, conditions);
  const [left, right, within, above]: Expr[][] = [[], [], [], []];
  const place = (condition: Expr, toLeft: boolean, toRight: boolean, otherwise: Expr[]): void => {
    const read = columnsRead(condition);
    if (toLeft && read.every(onLeft)) left.push(condition);
    else if (toRight && read.every(onRight)) right.push(remapColumns(condition, (index) => index - width));
    else otherwise.push(condition);
  };
  for (const condition of join.conditions) {
    place(condition, !padsRight(joinType) && joinType !== 'anti', !padsLeft(joinType) && joinType !== 'anti', within);
  }
  for (const condition of conditions) {
    const toRight = emitsRight(joinType) && !padsRight(joinType);
    place(condition, !padsLeft(joinType), toRight, joinType === 'inner' ? within : above);
  }
  const shifted = right.map((condition) => remapColumns(condition, (index) => index + width));
  if (joinType === 'inner' || joinType === 'right') left.push(...mirrored(shifted, within));
  if (joinType === 'inner' || joinType === 'left') {
    const fromLeft = mirrored(left, within).filter((condition) => !shifted.some((other) => sameExpr(other, condition)));
    right.push(...fromLeft.map((condition) => remapColumns(condition, (index) => index - width)));
  }
  const inputs = [pushFilters(join.inputs[0], left), pushFilters(join.inputs[1], right)];
  return filter({ ...join, joinType, conditions: within, inputs }, above);
}

/** From `a = 1` and a join on `a = b`, `b = 1`. */
function mirrored(filters: Expr[], joinConditions: Expr[]): Expr[] {
  return filters.flatMap((condition) => {
    const fixed = fixedColumn(condition);
    if (!fixed) return [];
    return joinConditions.flatMap((equality) => {
      const comparison = comparisonOf(equality, (side) => side.kind === 'column' && side.index === fixed[0]);
      if (comparison?.operator !== '=' || comparison.other.kind !== 'column') return [];
      if (!sameType(comparison.other.type, comparison.subject.type)) return [];
      return [rewriteExpr(condition, (part) => (part.kind === 'column' ? comparison.other : undefined))];
    });
  });
}

function isInnerLookup({ joinType, inputs: [, table] }: Join): boolean {
  return (
    joinType === 'inner' &&
    table.kind === 'scan' &&
    ['other', 'faker'].includes(table.table.connector) &&
    !table.table.watermark
  );
}
