/** A whole number of any size in its one form: a number while it is a safe integer, a bigint beyond. */
export type Exact = number | bigint;

const MOST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function exact(value: bigint): Exact {
  return value <= MOST_SAFE && value >= -MOST_SAFE ? Number(value) : value;
}

export function addExact(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (Number.isSafeInteger(sum)) return sum;
  }
  return exact(BigInt(a) + BigInt(b));
}

export function negateExact(a: Exact): Exact {
  return typeof a === 'number' ? 0 - a : -a;
}

export function multiplyExact(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number') {
    const product = a * b;
    // Adding 0 turns -0 into 0, here and below.
    if (Number.isSafeInteger(product)) return product + 0;
  }
  return exact(BigInt(a) * BigInt(b));
}

/** Rounds towards zero. */
export function divideExact(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number') return (a - (a % b)) / b + 0;
  return exact(BigInt(a) / BigInt(b));
}

/** Has the sign of `a`. */
export function remainderExact(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
  return exact(BigInt(a) % BigInt(b));
}

/** Overflows as Java's long does. */
export function wrapLong(value: Exact): Exact {
  return typeof value === 'number' ? value : exact(BigInt.asIntN(64, value));
}

export const INTEGER_BITS = { TINYINT: 8, SMALLINT: 16, INT: 32, BIGINT: 64 } as const;

/** Keeps the low bits, as a narrowing cast in Java does. */
export function wrapperFor(kind: keyof typeof INTEGER_BITS): (value: Exact) => Exact {
  if (kind === 'BIGINT') return wrapLong;
  const bits = INTEGER_BITS[kind];
  const shift = 32 - bits;
  return (value) => (typeof value === 'number' ? (value << shift) >> shift : Number(BigInt.asIntN(bits, value)));
}

const POWERS = Array.from({ length: 80 }, (_, exponent) => exact(10n ** BigInt(exponent)));

export function powerOfTen(exponent: number): Exact {
  return POWERS[exponent] ?? 10n ** BigInt(exponent);
}
