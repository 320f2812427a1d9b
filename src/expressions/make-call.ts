import { placed, type Span } from '../values/fault';
import { LIMITS, limitError } from '../values/limits';
import { partsOf, type SqlType } from '../values/types';
import { typedCall } from './build';
import type { Expr } from './expr';
import { definitionOf } from './registry';
import { matchSignature, mismatch } from './signature';

/** Checks the arguments of a function or operator, adds implicit casts and derives the type. */
export function makeCall(name: string, args: Expr[], span: Span): Expr {
  const definition = definitionOf(name);
  try {
    const matched = matchSignature(definition, args, definition.bareNulls);
    if (matched && 'rewrite' in definition) {
      return definition.rewrite(matched, (inner, ...operands) => makeCall(inner, operands, span), span);
    }
    if (matched && 'returns' in definition) {
      const coerced = definition.coerce ? definition.coerce(matched) : matched;
      const type = coerced && definition.returns(coerced);
      if (type && sizeOf(type) > LIMITS.typeSize.most) throw limitError('typeSize');
      if (type) return typedCall(definition.name, coerced, type, span);
    }
  } catch (error) {
    throw placed(error, span);
  }
  throw mismatch(definition, args, span);
}

/** `ROW(r, r)` doubles a type, and subqueries can repeat that. */
function sizeOf(type: SqlType): number {
  return partsOf(type).reduce((sum, part) => sum + 1 + sizeOf(part), 0);
}
