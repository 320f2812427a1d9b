import { addExact, divideExact, exact, multiplyExact, powerOfTen, remainderExact, type Exact } from './exact';

export type Rounding = 'half-up' | 'down' | 'floor' | 'ceiling';

export function divideRounding(a: Exact, b: Exact, rounding: Rounding): Exact {
  const quotient = divideExact(a, b);
  const rest = remainderExact(a, b);
  if (rest === 0 || rounding === 'down') return quotient;
  const sign = a < 0 === b < 0 ? 1 : -1;
  if (rounding === 'floor') return sign < 0 ? addExact(quotient, -1) : quotient;
  if (rounding === 'ceiling') return sign > 0 ? addExact(quotient, 1) : quotient;
  return multiplyExact(rest, rest < 0 ? -2 : 2) >= (b < 0 ? -b : b) ? addExact(quotient, sign) : quotient;
}

export function rescale(unscaled: Exact, from: number, to: number, rounding: Rounding = 'half-up'): Exact {
  if (from === to) return unscaled;
  if (to > from) return multiplyExact(unscaled, powerOfTen(to - from));
  return divideRounding(unscaled, powerOfTen(from - to), rounding);
}

/** NULL when it has too many digits, which is how a DECIMAL overflows in Flink. */
export function fitted(unscaled: Exact, precision: number): Exact | null {
  const bound = powerOfTen(precision);
  return unscaled < bound && unscaled > -bound ? unscaled : null;
}

export function decimalToNumber(unscaled: Exact, scale: number): number {
  const divisor = powerOfTen(scale);
  if (typeof unscaled === 'number' && typeof divisor === 'number') return unscaled / divisor;
  return Number(`${unscaled}e-${scale}`);
}

export function formatDecimal(unscaled: Exact, scale: number): string {
  if (scale === 0) return String(unscaled);
  const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

const DECIMAL_TEXT = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Rounds half up to the scale. Undefined when the text is no number, NULL when the number does not fit. */
export function parseDecimal(text: string, precision: number, scale: number): Exact | null | undefined {
  const match = DECIMAL_TEXT.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  if (whole === '' && fraction === '') return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  // Counted before anything is built, so that a huge exponent costs nothing.
  const kept = digits.length - fraction.length + Number(exponent) + scale;
  if (digits === '' || kept < 0) return 0;
  if (kept > precision) return null;
  const head = digits.slice(0, kept).padEnd(kept, '0');
  const size = addExact(kept < 16 ? Number(head) : exact(BigInt(head)), digits.charAt(kept) >= '5' ? 1 : 0);
  return fitted(sign === '-' ? multiplyExact(size, -1) : size, precision);
}
