import type { UserFunction } from '../sql/user-function';
import { placed, type Span } from '../values/fault';
import { LIMITS, limitError } from '../values/limits';
import { NULL_TYPE, charType, withNullable, type SqlType } from '../values/types';
import type { Value } from '../values/value';
import type { Expr } from './expr';

/** Its type is NOT NULL unless the value is NULL. */
export function literal(value: Value, type: SqlType, span: Span): Expr {
  return { kind: 'literal', value, type: withNullable(type, value === null), span };
}

export function nullLiteral(span: Span, type = NULL_TYPE): Expr {
  return literal(null, type, span);
}

/** Also stands for a keyword argument, such as the HOUR of EXTRACT. */
export function textLiteral(text: string, span: Span): Expr {
  return literal(text, charType(text.length), span);
}

export function columnRef(index: number, type: SqlType, span: Span): Expr {
  return { kind: 'column', index, type, span };
}

// BETWEEN, IN and inlined columns repeat an operand, so nesting them can double the work at each level.
const sizes = new WeakMap<Expr, number>();

/** A call whose arguments and type are already settled; `makeCall` settles them. */
export function typedCall(name: string, args: Expr[], type: SqlType, span: Span, user?: UserFunction): Expr {
  const call: Expr = { kind: 'call', name, args, type, span, ...(user && { user }) };
  const size = args.reduce((sum, arg) => sum + (sizes.get(arg) ?? 1), 1);
  if (size > LIMITS.expressionSize.most) throw placed(limitError('expressionSize'), span);
  sizes.set(call, size);
  return call;
}

/** Undefined for anything but a literal. */
export function literalValue(expr: Expr | undefined): Value | undefined {
  return expr?.kind === 'literal' ? expr.value : undefined;
}
