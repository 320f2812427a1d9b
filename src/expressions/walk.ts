import { keyOf } from '../values/key';
import { sameType } from '../values/types';
import { typedCall } from './build';
import type { Expr } from './expr';

/** Whether the expression or anything inside it passes the test. */
export function someExpr(expr: Expr, test: (part: Expr) => boolean): boolean {
  return test(expr) || (expr.kind === 'call' && expr.args.some((arg) => someExpr(arg, test)));
}

export function readsWatermark(expr: Expr | undefined): boolean {
  return expr !== undefined && someExpr(expr, (part) => part.kind === 'call' && part.name === 'CURRENT_WATERMARK');
}

/** The indexes of the columns that it reads. */
export function columnsOf(expr: Expr, found = new Set<number>()): Set<number> {
  if (expr.kind === 'column') found.add(expr.index);
  if (expr.kind === 'call') for (const arg of expr.args) columnsOf(arg, found);
  return found;
}

/** Asks `replace` from the top down, and looks no deeper where it answers. Calls keep their types. */
export function rewriteExpr(expr: Expr, replace: (part: Expr) => Expr | undefined): Expr {
  const replacement = replace(expr);
  if (replacement || expr.kind !== 'call') return replacement ?? expr;
  const args = expr.args.map((arg) => rewriteExpr(arg, replace));
  if (args.every((arg, at) => arg === expr.args[at])) return expr;
  return typedCall(expr.name, args, expr.type, expr.span, expr.user);
}

export function remapColumns(expr: Expr, newIndex: (index: number) => number): Expr {
  return rewriteExpr(expr, (part) => (part.kind === 'column' ? { ...part, index: newIndex(part.index) } : undefined));
}

/** Equal but for spans and nullability. */
export function sameExpr(a: Expr, b: Expr): boolean {
  if (a.kind === 'column') return b.kind === 'column' && a.index === b.index;
  if (!sameType(a.type, b.type)) return false;
  if (a.kind === 'literal') return b.kind === 'literal' && keyOf(a.value) === keyOf(b.value);
  if (b.kind !== 'call' || a.name !== b.name || a.args.length !== b.args.length) return false;
  return a.args.every((arg, at) => sameExpr(arg, b.args[at]));
}

/** The conditions that AND joins, at any depth. */
export function conjunctsOf(expr: Expr): Expr[] {
  return expr.kind === 'call' && expr.name === 'AND' ? expr.args.flatMap(conjunctsOf) : [expr];
}
