/**
 * A subquery that reads the query around it becomes a join: its conditions on outer columns are lifted out, up through
 * its projections and aggregations, and become the join's condition.
 */
import { literal } from '../../../expressions/build';
import { constantValue } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import { remapColumns, rewriteExpr, someExpr } from '../../../expressions/walk';
import { commonType } from '../../../values/common-type';
import { scriptFault, type FaultError, type Span } from '../../../values/fault';
import { BIGINT, INT, nullable } from '../../../values/types';
import type { JoinType } from '../../nodes';
import { allColumns, argsOf, columnOf, columnsRead, conjuncts, inline, isCall, placeIn, range } from '../exprs';
import { includesAll } from '../keys';
import {
  distinct,
  emitsRight,
  exprsOf,
  filter,
  join,
  project,
  select,
  type Aggregate,
  type Join,
  type Relation,
} from '../logical/relation';

const OUTER = 'outer column';

/** The same value, as seen from inside a subquery. Nothing that renumbers the subquery's columns touches it. */
export function seenFromInside(expr: Expr): Expr {
  return rewriteExpr(expr, (part) => {
    if (isCall(part, OUTER)) throw unsupported(expr.span, 'a query two levels out');
    if (part.kind !== 'column') return undefined;
    return { kind: 'call', name: OUTER, args: [literal(part.index, INT, part.span)], type: part.type, span: part.span };
  });
}

function unsupported(span: Span, what: string): FaultError {
  return scriptFault('unsupported', `Tidemark lacks subqueries that read ${what}. Write a join.`, span);
}

export function isOuterColumn(expr: Expr): boolean {
  return isCall(expr, OUTER);
}

function readsOuter(expr: Expr): boolean {
  return someExpr(expr, isOuterColumn);
}

export function isCorrelated(relation: Relation): boolean {
  return exprsOf(relation).some(readsOuter) || relation.inputs.some(isCorrelated);
}

interface Correlation {
  joinType: JoinType;
  span: Span;
  /** More conditions, given the subquery's columns as values of the joined row. */
  conditionsFor?(values: Expr[]): Expr[];
}

export function joinCorrelated(
  left: Relation,
  subquery: Relation,
  how: Correlation,
): { relation: Join; values: Expr[] } {
  const { span, joinType } = how;
  const listed = subquery.kind === 'project' ? subquery : undefined;
  const below = listed?.inputs[0] ?? subquery;
  const isTotal = below.kind === 'aggregate' && below.keys.length === 0 && !below.groupWindow && isCorrelated(below);
  if (isTotal && !emitsRight(joinType))
    throw unsupported(span, 'the outer query under IN or EXISTS and aggregate without GROUP BY');
  // A total has a value even when nothing matches, so its list is computed after the padding.
  const total = isTotal && joinType === 'left' ? below : undefined;
  const core = total ?? subquery;
  const lifted = lift(emitsRight(joinType) ? withOuterValues(core, left) : core);
  const width = left.columns.length;
  const joined = (expr: Expr): Expr =>
    rewriteExpr(expr, (part) => {
      if (part.kind === 'column') return { ...part, index: part.index + width };
      return isOuterColumn(part)
        ? { kind: 'column', index: outerIndex(part), type: part.type, span: part.span }
        : undefined;
    });
  const own = allColumns(core.columns, span).map((column): Expr => {
    const padded = joinType === 'left' ? { ...column, type: nullable(column.type) } : column;
    return total?.aggregates[column.index].name === 'COUNT'
      ? makeCall('COALESCE', [padded, literal(0, BIGINT, span)], span)
      : padded;
  });
  const values = (total && listed ? listed.projection.map((expr) => inline(expr, own)) : own)
    .map(joined)
    .map((value) => (total ? { ...value, type: nullable(value.type) } : value));
  const more = how.conditionsFor?.(values) ?? [];
  if (total && more.length > 0)
    throw unsupported(more[0].span, 'the outer query, aggregate, and are LEFT joined on a condition');
  return { relation: join(left, lifted.relation, joinType, [...more, ...lifted.conditions.map(joined)], span), values };
}

function outerIndex(outer: Expr): number {
  return Number(constantValue(argsOf(outer)[0]));
}

function outerColumnsIn(expr: Expr): Expr[] {
  return isOuterColumn(expr) ? [expr] : argsOf(expr).flatMap(outerColumnsIn);
}

function isEquality(condition: Expr): boolean {
  return (
    isCall(condition, '=') ||
    (isCall(condition, 'IS NOT DISTINCT FROM') && argsOf(condition).some(({ type }) => !type.nullable))
  );
}

/** The outer column that a condition equates, as it is, with a value of the subquery. */
function equatedOuter(condition: Expr): number | undefined {
  const outer = isEquality(condition) ? argsOf(condition).find(isOuterColumn) : undefined;
  const inner = argsOf(condition).find((side) => !readsOuter(side));
  return outer && inner && commonType([outer.type, inner.type])?.kind === outer.type.kind
    ? outerIndex(outer)
    : undefined;
}

/**
 * A WHERE that does more with the outer columns than equate them is joined with their distinct values, as in Flink.
 * Those then tie the subquery to the outer query by `=`, which no NULL meets.
 */
function withOuterValues(relation: Relation, outer: Relation): Relation {
  const inputs = relation.inputs.map((input) => (isCorrelated(input) ? withOuterValues(input, outer) : input));
  const conditions = relation.kind === 'filter' ? conjuncts(relation.condition) : [];
  const read = new Map(conditions.flatMap(outerColumnsIn).map((column) => [outerIndex(column), column]));
  const indices = [...read.keys()].sort((a, b) => a - b);
  if (
    includesAll(
      conditions.flatMap((condition) => equatedOuter(condition) ?? []),
      indices,
    )
  )
    return { ...relation, inputs };
  const { columns, span } = relation;
  const paired = join(inputs[0], distinct(select(outer, indices, span), span), 'inner', [], span);
  const valueOf = (column: Expr): Expr =>
    columnOf(paired.columns, columns.length + indices.indexOf(outerIndex(column)), column.span);
  const own = conditions.map((condition) =>
    rewriteExpr(condition, (part) => (isOuterColumn(part) ? valueOf(part) : undefined)),
  );
  const ties = [...read.values()].map((column) => makeCall('=', [valueOf(column), column], span));
  return select(filter(paired, [...own, ...ties]), range(columns.length), span);
}

/** Flink makes no semi join of a subquery that reads the outer query under OR, or by more than `=` below an aggregate. */
export function suitsSemiJoin(relation: Relation, aggregated = false): boolean {
  const correlated = relation.kind === 'filter' ? conjuncts(relation.condition).filter(readsOuter) : [];
  const suits = (condition: Expr): boolean =>
    isEquality(condition) || !(aggregated || isCall(condition, 'OR', 'IS NOT DISTINCT FROM'));
  return (
    correlated.every(suits) &&
    relation.inputs.every((input) => suitsSemiJoin(input, aggregated || relation.kind === 'aggregate'))
  );
}

interface Lifted {
  /** Has the subquery's columns, then those that only the conditions read. */
  relation: Relation;
  conditions: Expr[];
}

function lift(relation: Relation): Lifted {
  if (!isCorrelated(relation)) return { relation, conditions: [] };
  if (relation.kind === 'filter') {
    const below = lift(relation.inputs[0]);
    const own = conjuncts(relation.condition);
    return {
      relation: filter(
        below.relation,
        own.filter((condition) => !readsOuter(condition)),
      ),
      conditions: [...below.conditions, ...own.filter(readsOuter)],
    };
  }
  checkOwnExprs(relation);
  if (relation.kind === 'project') {
    const below = lift(relation.inputs[0]);
    const projection = [...relation.projection];
    const place = (index: number): number =>
      placeIn(projection, columnOf(below.relation.columns, index, relation.span));
    const conditions = below.conditions.map((condition) => remapColumns(condition, place));
    const names = projection.map(
      (expr, at) => relation.columns.at(at)?.name ?? below.relation.columns[columnsRead(expr)[0]].name,
    );
    return { relation: project(below.relation, projection, names, relation.span), conditions };
  }
  if (relation.kind === 'aggregate') return liftThroughAggregate(relation);
  if (relation.kind === 'join' && !emitsRight(relation.joinType) && !isCorrelated(relation.inputs[1])) {
    const below = lift(relation.inputs[0]);
    const added = below.relation.columns.length - relation.columns.length;
    const own = relation.conditions.map((condition) =>
      remapColumns(condition, (index) => (index < relation.columns.length ? index : index + added)),
    );
    return { ...below, relation: join(below.relation, relation.inputs[1], relation.joinType, own, relation.span) };
  }
  throw unsupported(relation.span, 'the outer query below this step');
}

function checkOwnExprs(relation: Relation): void {
  const correlated = exprsOf(relation).find(readsOuter);
  if (correlated) throw unsupported(correlated.span, 'the outer query anywhere but in WHERE and HAVING');
}

/** Each inner column that must equal an outer value becomes one more key. */
function liftThroughAggregate(aggregate: Aggregate): Lifted {
  checkOwnExprs(aggregate);
  if (aggregate.groupingSets ?? aggregate.groupWindow)
    throw unsupported(aggregate.span, 'the outer query below this step');
  const below = lift(aggregate.inputs[0]);
  const keys = [...aggregate.keys];
  const keyPlaces = below.conditions.map((condition) => {
    const inner = argsOf(condition).find((side) => !readsOuter(side));
    if (
      !isEquality(condition) ||
      !inner ||
      argsOf(condition).some((side) => side !== inner && columnsRead(side).length > 0)
    ) {
      throw unsupported(condition.span, 'the outer query through anything but = and then aggregate');
    }
    return { inner, place: placeIn(keys, inner) };
  });
  const keyCount = aggregate.keys.length;
  const added = keys
    .slice(keyCount)
    .map((key) => ({ name: below.relation.columns[columnsRead(key)[0]]?.name ?? 'key', type: key.type }));
  const columns = aggregate.columns.toSpliced(keyCount, 0, ...added);
  const order = [
    ...range(keyCount),
    ...range(aggregate.aggregates.length, keys.length),
    ...range(added.length, keyCount),
  ];
  const relation = select({ ...aggregate, inputs: [below.relation], keys, columns }, order, aggregate.span);
  const conditions = below.conditions.map((condition, at) => {
    const { inner, place } = keyPlaces[at];
    return rewriteExpr(condition, (part) =>
      part === inner ? columnOf(relation.columns, order.indexOf(place), part.span) : undefined,
    );
  });
  return { relation, conditions };
}
