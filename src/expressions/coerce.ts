import { canCast, casterFor, isFreeCast } from '../values/cast';
import { commonType } from '../values/common-type';
import { scriptFault, type Span } from '../values/fault';
import { bareTypeName } from '../values/type-names';
import {
  digitsOf,
  isBinary,
  isInteger,
  isNumeric,
  isText,
  isTimestamp,
  partsOf,
  sameType,
  withNullable,
  type SqlType,
} from '../values/types';
import { typedCall } from './build';
import type { Expr } from './expr';

/** The expression as another type, keeping its own nullability. It is left as it is when it has that type. */
export function castTo(expr: Expr, to: SqlType): Expr {
  return sameType(expr.type, to) && to.kind !== 'ROW' ? expr : castCall(expr, to, expr.span);
}

/** CAST itself: unlike `castTo`, it takes on the field names and inner nullability of `to` in every case. */
export function castCall(expr: Expr, to: SqlType, span: Span): Expr {
  requireCastable(expr.type, to, span);
  const type = withNullable(to, expr.type.nullable);
  if (expr.kind === 'literal' && (expr.value === null || isFreeCast(expr.type, to))) return { ...expr, type, span };
  if (expr.kind === 'literal' && isNumeric(expr.type) && isNumeric(to)) {
    return { kind: 'literal', value: casterFor(expr.type, to, 'UTC')(expr.value), type, span };
  }
  return typedCall('CAST', [expr], type, span);
}

export function requireCastable(from: SqlType, to: SqlType, span: Span): void {
  if (canCast(from, to)) return;
  let advice = '';
  if (isNumeric(from) && isTimestamp(to))
    advice = ' Use TO_TIMESTAMP_LTZ(n, 3) for milliseconds, or (n, 0) for seconds.';
  if (isTimestamp(from) && isNumeric(to)) advice = ' Use UNIX_TIMESTAMP(CAST(… AS STRING)) for seconds.';
  throw scriptFault('invalid', `${bareTypeName(from)} cannot be cast to ${bareTypeName(to)}.${advice}`, span);
}

/** All as their common type; undefined when they have none. */
export function unify(exprs: Expr[], rule = commonType): Expr[] | undefined {
  const common = rule(exprs.map((expr) => expr.type));
  return common && common.kind !== 'NULL' ? exprs.map((expr) => castTo(expr, common)) : undefined;
}

/** Whether INSERT takes a value of one type for a column of another without a CAST. Nullability is not looked at. */
export function canAssign(from: SqlType, to: SqlType): boolean {
  if (from.kind === 'NULL') return true;
  if (isInteger(to)) return isInteger(from) && digitsOf(from).precision <= digitsOf(to).precision;
  switch (to.kind) {
    case 'DECIMAL':
    case 'DOUBLE':
      return isNumeric(from);
    case 'FLOAT':
      return isNumeric(from) && from.kind !== 'DOUBLE';
    case 'VARCHAR':
      return isText(from);
    case 'VARBINARY':
      return isBinary(from);
    case 'DATE':
    case 'TIME':
      return from.kind === to.kind || from.kind === 'TIMESTAMP';
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      return isTimestamp(from);
    default: {
      const [sources, targets] = [partsOf(from), partsOf(to)];
      if (from.kind !== to.kind || sources.length !== targets.length) return false;
      return sources.every((part, at) => canAssign(part, targets[at]));
    }
  }
}
