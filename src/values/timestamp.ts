import type { Value } from './value';

const NANOS_IN_MILLI = 1_000_000n;

/** A timestamp of any precision in whole milliseconds, rounded down. */
export function millisOf(timestamp: Value): number {
  if (typeof timestamp !== 'bigint') return timestamp as number;
  return Number((timestamp - BigInt(nanosOf(timestamp))) / NANOS_IN_MILLI);
}

/** The nanoseconds past `millisOf`, 0 to 999,999. */
export function nanosOf(timestamp: Value): number {
  if (typeof timestamp !== 'bigint') return 0;
  const rest = Number(timestamp % NANOS_IN_MILLI);
  return rest < 0 ? rest + 1_000_000 : rest;
}

/** The value of a timestamp type, cut to that type's precision. */
export function timestampValue(millis: number, nanos: number, precision: number): number | bigint {
  if (precision === 3) return millis;
  if (precision < 3) return Math.floor(millis / 10 ** (3 - precision)) * 10 ** (3 - precision);
  return BigInt(millis) * NANOS_IN_MILLI + BigInt(nanos - (nanos % 10 ** (9 - precision)));
}
