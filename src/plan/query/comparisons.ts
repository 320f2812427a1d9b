import { constantValue } from '../../expressions/compile';
import type { Expr } from '../../expressions/expr';
import { digitsOf, isExact } from '../../values/types';

const MIRRORED = { '=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export interface Comparison {
  subject: Expr;
  operator: keyof typeof MIRRORED;
  other: Expr;
}

/** The comparison, turned so that its subject stands on the left. */
export function comparisonOf(condition: Expr, isSubject: (side: Expr) => boolean): Comparison | undefined {
  if (condition.kind !== 'call' || !Object.hasOwn(MIRRORED, condition.name)) return undefined;
  const operator = condition.name as Comparison['operator'];
  const [left, right] = condition.args;
  if (isSubject(left)) return { subject: left, operator, other: right };
  return isSubject(right) ? { subject: right, operator: MIRRORED[operator], other: left } : undefined;
}

export function wholeNumberOf(expr: Expr): number | undefined {
  const value = isExact(expr.type) && digitsOf(expr.type).scale === 0 ? constantValue(expr) : undefined;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined;
}
