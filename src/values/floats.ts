/** As Java 17 prints a double. */
export function formatDouble(value: number): string {
  return javaNotation(value, 53);
}

/** As Java 17 prints a float. */
export function formatFloat(value: number): string {
  return isLargeInteger(value) ? javaNotation(value, 24) : javaNotation(shortestForFloat(value), 53);
}

function isLargeInteger(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) >= 1e7 && Math.abs(value) < 2 ** 63;
}

function javaNotation(value: number, significantBits: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  if (isLargeInteger(value)) return (value < 0 ? '-' : '') + largeIntegerText(BigInt(size), significantBits);
  const shortest = value.toExponential();
  // Java always shows two digits, and picks the closest pair: 4.9E-324, not 5.0E-324.
  return (shortest.includes('.') ? shortest : value.toExponential(1)).replace(/e\+?/, 'E');
}

/** Java prints these nearly in full, often with a digit more than it needs: 2.14748365E9. */
function largeIntegerText(size: bigint, significantBits: number): string {
  const spareBits = size.toString(2).length - significantBits - 2;
  const unit = 10n ** BigInt(Math.max(0, Math.floor(spareBits * Math.log10(2))));
  const digits = String(((size + unit / 2n) / unit) * unit);
  return `${digits[0]}.${digits.slice(1).replace(/0+$/, '') || '0'}E${digits.length - 1}`;
}

/** The double with the fewest digits that rounds to this float. */
function shortestForFloat(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  for (let digits = 2; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}
