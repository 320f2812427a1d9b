import { decimalToNumber, fitted, parseDecimal, rescale } from './decimal';
import { exact, wrapperFor, type Exact } from './exact';
import { UnplacedError } from './fault';
import { digitsOf, isApproximate, isInteger, type IntegerKind, type SqlType } from './types';
import type { Value } from './value';

const LONG_MAX = 2n ** 63n - 1n;

/** Between any two numeric types, for values that are not NULL. */
export function numberCaster(from: SqlType, to: SqlType): (value: Value) => Value {
  const { scale } = digitsOf(from);
  if (isInteger(to)) {
    if (isApproximate(from)) return truncator(to.kind);
    const wrap = wrapperFor(to.kind);
    return (value) => wrap(rescale(value as Exact, scale, 0, 'down'));
  }
  if (to.kind === 'DECIMAL') {
    if (isApproximate(from)) {
      return (value) => {
        const unscaled = parseDecimal(String(value), to.precision, to.scale);
        if (unscaled === undefined) throw new UnplacedError(`${value} cannot be cast to a DECIMAL.`);
        return unscaled;
      };
    }
    return (value) => fitted(rescale(value as Exact, scale, to.scale), to.precision);
  }
  const toDouble = from.kind === 'DECIMAL' ? (value: Value): number => decimalToNumber(value as Exact, scale) : Number;
  return to.kind === 'FLOAT' ? (value) => Math.fround(toDouble(value)) : toDouble;
}

/** As Java does it: NaN is 0, the result stops at the ends of int or long, and smaller types take the int's low bits. */
function truncator(kind: IntegerKind): (value: Value) => Exact {
  if (kind !== 'BIGINT') {
    const wrap = wrapperFor(kind);
    return (value) => wrap(Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value as number)));
  }
  return (value) => {
    const whole = Math.trunc(value as number) || 0;
    if (Number.isSafeInteger(whole)) return whole;
    return whole >= 2 ** 63 ? LONG_MAX : exact(BigInt(Math.max(whole, -(2 ** 63))));
  };
}
