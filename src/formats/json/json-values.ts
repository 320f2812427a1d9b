/** The values that JSON lacks, as the cells that the readers take for them. */
import { formatDecimal } from '../../values/decimal';
import { exact } from '../../values/exact';
import { LongNumber } from '../sheet';

export const NANOS_IN = { millis: 1_000_000n, micros: 1000n, nanos: 1n };
export type TimeUnit = keyof typeof NANOS_IN;

/** Big-endian two's complement, as Avro, Parquet and Connect store a decimal's digits. */
export function signedInteger(bytes: Uint8Array): bigint {
  return BigInt.asIntN(
    bytes.length * 8,
    bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n),
  );
}

export function decimalCell(unscaled: bigint, scale: number): LongNumber {
  if (!(scale >= 0 && scale <= 100)) return new LongNumber(`${unscaled}e${-scale}`);
  return new LongNumber(formatDecimal(exact(unscaled), scale));
}

export function integerCell(value: bigint): number | LongNumber {
  return Number.isSafeInteger(Number(value)) ? Number(value) : new LongNumber(String(value));
}

/** The shortest decimal that is the same 32-bit float: 0.1, not 0.10000000149011612. */
export function floatCell(value: number): number {
  for (let digits = 1; digits < 9; digits += 1) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** A time since 1970. An instant gets a Z, and a local time none. One that no calendar holds stays a number. */
export function timestampCell(count: bigint, unit: TimeUnit, isInstant: boolean): string {
  const nanos = count * NANOS_IN[unit];
  const belowMilli = ((nanos % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const date = new Date(Number((nanos - belowMilli) / 1_000_000n));
  if (Number.isNaN(date.getTime())) return String(count);
  const finer = belowMilli === 0n ? '' : String(belowMilli).padStart(6, '0');
  return date.toISOString().slice(0, -1) + finer + (isInstant ? 'Z' : '');
}

export function dateCell(days: bigint): string {
  return timestampCell(days * 86_400_000n, 'millis', false).split('T')[0];
}

export function timeOfDayCell(count: bigint, unit: TimeUnit): string {
  return timestampCell(count, unit, false).slice(11);
}

export function bytesCell(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
