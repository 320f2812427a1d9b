import { divideRounding, fitted, rescale } from '../../values/decimal';
import { addExact, multiplyExact, negateExact, powerOfTen, remainderExact, type Exact } from '../../values/exact';
import { UnplacedError } from '../../values/fault';
import { MAX_DECIMAL_PRECISION, decimalType, digitsOf, type SqlType } from '../../values/types';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';

/** Flink's result type for two exact numbers, at least one of them a DECIMAL. */
export function decimalResultType(operator: ArithmeticOperator, left: SqlType, right: SqlType): SqlType {
  const [a, b] = [digitsOf(left), digitsOf(right)];
  const [wholeA, wholeB] = [a.precision - a.scale, b.precision - b.scale];
  const finer = Math.max(a.scale, b.scale);
  switch (operator) {
    case '*':
      return capped(wholeA + wholeB + 1, a.scale + b.scale);
    case '/':
      return capped(wholeA + b.scale, Math.max(6, a.scale + b.precision + 1));
    case '%':
      return finer === 0 ? right : capped(Math.min(wholeA, wholeB), finer);
    default:
      return capped(Math.max(wholeA, wholeB) + 1, finer);
  }
}

/** Past 38 digits the fraction gives way, but keeps six. */
function capped(whole: number, scale: number): SqlType {
  if (whole + scale <= MAX_DECIMAL_PRECISION) return decimalType(whole + scale, scale);
  return decimalType(MAX_DECIMAL_PRECISION, Math.max(MAX_DECIMAL_PRECISION - whole, Math.min(scale, 6)));
}

export function nonZero(divisor: Exact): Exact {
  if (divisor === 0) throw new UnplacedError('Division by zero.');
  return divisor;
}

/** On unscaled digits. The result is rounded half up, and NULL when it does not fit its type. */
export function decimalOperation(
  operator: ArithmeticOperator,
  [left, right]: SqlType[],
  result: SqlType,
): (a: Exact, b: Exact) => Exact | null {
  const [scaleA, scaleB] = [digitsOf(left).scale, digitsOf(right).scale];
  const { precision, scale } = digitsOf(result);
  if (operator === '*') return (a, b) => fitted(rescale(multiplyExact(a, b), scaleA + scaleB, scale), precision);
  if (operator === '/') {
    const shift = scale + scaleB - scaleA;
    const [up, down] = [powerOfTen(Math.max(shift, 0)), powerOfTen(Math.max(-shift, 0))];
    return (a, b) =>
      fitted(divideRounding(multiplyExact(a, up), multiplyExact(nonZero(b), down), 'half-up'), precision);
  }
  const finer = Math.max(scaleA, scaleB);
  const combine = {
    '+': addExact,
    '-': (a: Exact, b: Exact) => addExact(a, negateExact(b)),
    '%': (a: Exact, b: Exact) => remainderExact(a, nonZero(b)),
  }[operator];
  return (a, b) =>
    fitted(rescale(combine(rescale(a, scaleA, finer), rescale(b, scaleB, finer)), finer, scale), precision);
}
