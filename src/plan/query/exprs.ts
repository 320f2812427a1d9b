import type { AggregateCall, Expr } from '../../expressions/expr';
import { conjunctsOf, rewriteExpr } from '../../expressions/walk';
import type { Span } from '../../values/fault';
import { BOOLEAN, withNullable, type Field } from '../../values/types';

export type ColumnExpr = Expr & { kind: 'column' };

export function range(count: number, from = 0): number[] {
  return Array.from({ length: count }, (_, index) => from + index);
}

export function namesOf(columns: readonly { name: string }[]): string[] {
  return columns.map(({ name }) => name);
}

export function columnOf(columns: readonly Field[], index: number, span: Span): ColumnExpr {
  return { kind: 'column', index, type: columns[index].type, span };
}

export function allColumns(columns: readonly Field[], span: Span): ColumnExpr[] {
  return columns.map((_, index) => columnOf(columns, index, span));
}

export function isCall(expr: Expr, ...names: string[]): boolean {
  return expr.kind === 'call' && names.includes(expr.name);
}

export function argsOf(expr: Expr): Expr[] {
  return expr.kind === 'call' ? expr.args : [];
}

/** One entry for each reference, so a column read twice is listed twice. */
export function columnsRead(...exprs: Expr[]): number[] {
  return exprs.flatMap((expr) =>
    expr.kind === 'column' ? [expr.index] : argsOf(expr).flatMap((arg) => columnsRead(arg)),
  );
}

/** The same value, computed from the projection's input. */
export function inline(expr: Expr, projection: readonly Expr[]): Expr {
  return rewriteExpr(expr, (part) => {
    if (part.kind !== 'column') return undefined;
    const source = projection[part.index];
    return source.kind === 'column' ? { ...source, span: part.span } : source;
  });
}

const LARGEST_INLINED = 2000;

function sizeOf(expr: Expr): number {
  return argsOf(expr).reduce((sum, arg) => sum + sizeOf(arg), 1);
}

/** Inlining can double an expression at every level of subquery, so it stops at a size. */
export function inlinesSmall(exprs: Expr[], projection: readonly Expr[]): boolean {
  return columnsRead(...exprs).reduce((sum, index) => sum + sizeOf(projection[index]) - 1, 0) <= LARGEST_INLINED;
}

/** None for a condition that is missing or TRUE. */
export function conjuncts(condition: Expr | undefined): Expr[] {
  return condition ? conjunctsOf(condition).filter((part) => part.kind !== 'literal' || part.value !== true) : [];
}

export function conjunction(conditions: Expr[]): Expr | undefined {
  if (conditions.length <= 1) return conditions[0];
  const nullable = conditions.some(({ type }) => type.nullable);
  return {
    kind: 'call',
    name: 'AND',
    args: conditions,
    type: withNullable(BOOLEAN, nullable),
    span: conditions[0].span,
  };
}

export function exprsOfAggregate({ args, filter }: AggregateCall): Expr[] {
  return filter ? [...args, filter] : args;
}

export function mapAggregate(call: AggregateCall, map: (expr: Expr) => Expr): AggregateCall {
  return { ...call, args: call.args.map((arg) => map(arg)), filter: call.filter && map(call.filter) };
}

/** Equal for two pieces of a plan that differ only in where they were written, or in what is known of NULLs. */
export function digest(piece: unknown): string {
  return JSON.stringify(piece, (key, value: unknown) => {
    if (key === 'span' || key === 'nullable') return undefined;
    const notJson = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
    return notJson ? `#${value}` : value;
  });
}

const digests = new WeakMap<object, string>();

function keptDigest(piece: object): string {
  const known = digests.get(piece) ?? digest(piece);
  digests.set(piece, known);
  return known;
}

/** The place of `piece` in `list`, to which it is added if no equal is there. */
export function placeIn<Piece extends object>(list: Piece[], piece: Piece): number {
  const wanted = keptDigest(piece);
  const found = list.findIndex((other) => keptDigest(other) === wanted);
  return found >= 0 ? found : list.push(piece) - 1;
}
