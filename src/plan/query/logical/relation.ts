import type { AggregateCall, Expr } from '../../../expressions/expr';
import type { Span } from '../../../values/fault';
import { notNull, timestampType, type Field, type SqlType } from '../../../values/types';
import type { MatchSpec } from '../../match-spec';
import type { JoinType, OverNode, WindowShape } from '../../nodes';
import type { Table } from '../../table';
import { allColumns, columnOf, conjunction, mapAggregate } from '../exprs';

/** What a query means, before operators are chosen. Its expressions read the inputs' columns, left then right. */
export type Relation =
  Scan | Values | Project | Filter | Union | Aggregate | WindowTable | Over | Rank | Sort | Join | Unnest | Match;

interface Step<Kind extends string> {
  kind: Kind;
  inputs: Relation[];
  columns: Field[];
  span: Span;
}

export interface Ordering {
  expr: Expr;
  descending: boolean;
  nullsFirst: boolean;
}

export interface Scan extends Step<'scan'> {
  table: Table;
}

interface Values extends Step<'values'> {
  rows: Expr[][];
}

export interface Project extends Step<'project'> {
  projection: Expr[];
}

interface Filter extends Step<'filter'> {
  condition: Expr;
}

export type Union = Step<'union'>;

/** Keys, aggregates, then the grouping set's number or the group window's start, end and time. */
export interface Aggregate extends Step<'aggregate'> {
  keys: Expr[];
  aggregates: AggregateCall[];
  /** Each set lists places in `keys`. */
  groupingSets?: number[][];
  groupWindow?: GroupWindow;
  /** The window function below it stays an operator of its own. */
  windowApart?: boolean;
  /** From a STATE_TTL hint. */
  stateTtl?: number;
}

/** A window written in GROUP BY. */
export interface GroupWindow {
  shape: WindowShape;
  time: Expr;
  /** The calls that read it, such as TUMBLE_START. */
  helpers: { name: string; span: Span }[];
}

export interface WindowTable extends Step<'window-table'> {
  /** The input's columns that are needed. */
  carries?: number[];
  shape: WindowShape;
  partitionBy: Expr[];
  time: Expr;
}

/** The input's columns, then the aggregates, which may be ranking functions. */
export interface Over extends Step<'over'> {
  partitionBy: Expr[];
  orderBy: Ordering[];
  frame: OverNode['frame'];
  /** Set in batch mode alone: how far the frame reaches past the current row. */
  following?: number;
  aggregates: AggregateCall[];
}

export interface Rank extends Step<'rank'> {
  partitionBy: Expr[];
  orderBy: Ordering[];
  firstRank: number;
  lastRank: number;
  emitsRank: boolean;
}

export interface Sort extends Step<'sort'> {
  orderBy: Ordering[];
  offset?: number;
  limit?: number;
}

export interface Join extends Step<'join'> {
  joinType: JoinType;
  conditions: Expr[];
  /** `FOR SYSTEM_TIME AS OF`. */
  asOf?: Expr;
  /** From a STATE_TTL hint, for each side. */
  stateTtls?: (number | undefined)[];
  /** Its right side read the left in a way that rules out semi joins above it, as a LATERAL subquery does. */
  lateral?: boolean;
  /** It brings a subquery's value to an expression, and was not written as a join. */
  forValue?: boolean;
}

export interface Unnest extends Step<'unnest'> {
  collection: Expr;
  outer: boolean;
  ordinality: boolean;
  /** It repeats the rows of an INTERSECT ALL or EXCEPT ALL, and was not written as an UNNEST. */
  repeats?: boolean;
}

/** The partition columns, then the measures. */
export interface Match extends Step<'match'> {
  partitionBy: Expr[];
  orderBy: Ordering[];
  spec: MatchSpec;
}

export function windowFields(timeType: SqlType): Field[] {
  return [
    { name: 'window_start', type: notNull(timestampType(3)) },
    { name: 'window_end', type: notNull(timestampType(3)) },
    { name: 'window_time', type: notNull(timeType) },
  ];
}

export function project(input: Relation, projection: Expr[], names: string[], span: Span): Project {
  const columns = projection.map(({ type }, index) => ({ name: names[index], type }));
  return { kind: 'project', inputs: [input], projection, columns, span };
}

export function select(input: Relation, indices: number[], span: Span): Project {
  const projection = indices.map((index) => columnOf(input.columns, index, span));
  const names = indices.map((index) => input.columns[index].name);
  return project(input, projection, names, span);
}

/** A projection of all its input's columns, in their places. */
export function changesNothing(relation: Relation): boolean {
  return (
    relation.kind === 'project' &&
    relation.columns.length === relation.inputs[0].columns.length &&
    relation.projection.every((expr, at) => expr.kind === 'column' && expr.index === at)
  );
}

export function filter(input: Relation, conditions: Expr[]): Relation {
  const condition = conjunction(conditions);
  if (!condition) return input;
  return { kind: 'filter', inputs: [input], condition, columns: input.columns, span: condition.span };
}

export function distinct(input: Relation, span: Span): Aggregate {
  const keys = allColumns(input.columns, span);
  return { kind: 'aggregate', inputs: [input], columns: input.columns, keys, aggregates: [], span };
}

export function join(left: Relation, right: Relation, joinType: JoinType, conditions: Expr[], span: Span): Join {
  const columns = joinedColumns(left.columns, right.columns, joinType);
  return { kind: 'join', inputs: [left, right], joinType, conditions, columns, span };
}

/** A join with `FOR SYSTEM_TIME AS OF` a table that has event time, and so no look-up. */
export function isVersioned({ asOf, inputs }: Join): boolean {
  const hasWatermark = (relation: Relation): boolean =>
    relation.kind === 'scan' ? relation.table.watermark !== undefined : relation.inputs.some(hasWatermark);
  return asOf !== undefined && hasWatermark(inputs[1]);
}

export function padsLeft(joinType: JoinType): boolean {
  return joinType === 'right' || joinType === 'full';
}

export function padsRight(joinType: JoinType): boolean {
  return joinType === 'left' || joinType === 'full';
}

export function emitsRight(joinType: JoinType): boolean {
  return joinType !== 'semi' && joinType !== 'anti';
}

export function joinedColumns<Column extends Field>(left: Column[], right: Column[], joinType: JoinType): Column[] {
  const side = (columns: Column[], padded: boolean): Column[] =>
    padded ? columns.map((column) => ({ ...column, type: { ...column.type, nullable: true } })) : columns;
  return [...side(left, padsLeft(joinType)), ...(emitsRight(joinType) ? side(right, padsRight(joinType)) : [])];
}

/** Maps the relation's own expressions, but for those inside a match's pattern. */
export function mapExprs<Kind extends Relation>(step: Kind, map: (expr: Expr) => Expr): Kind {
  const each = (exprs: Expr[]): Expr[] => exprs.map((expr) => map(expr));
  const relation: Relation = { ...step };
  if ('rows' in relation) relation.rows = relation.rows.map(each);
  if ('projection' in relation) relation.projection = each(relation.projection);
  if ('condition' in relation) relation.condition = map(relation.condition);
  if ('conditions' in relation) relation.conditions = each(relation.conditions);
  if ('asOf' in relation) relation.asOf &&= map(relation.asOf);
  if ('keys' in relation) relation.keys = each(relation.keys);
  if ('partitionBy' in relation) relation.partitionBy = each(relation.partitionBy);
  if ('orderBy' in relation) relation.orderBy = relation.orderBy.map((key) => ({ ...key, expr: map(key.expr) }));
  if ('aggregates' in relation) relation.aggregates = relation.aggregates.map((call) => mapAggregate(call, map));
  if ('time' in relation) relation.time = map(relation.time);
  if ('collection' in relation) relation.collection = map(relation.collection);
  if ('groupWindow' in relation) {
    relation.groupWindow &&= { ...relation.groupWindow, time: map(relation.groupWindow.time) };
  }
  return relation as Kind;
}

export function exprsOf(relation: Relation): Expr[] {
  const exprs: Expr[] = [];
  mapExprs(relation, (expr) => {
    exprs.push(expr);
    return expr;
  });
  return exprs;
}
