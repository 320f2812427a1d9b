import { casterFor } from '../../values/cast';
import { decimalToNumber } from '../../values/decimal';
import { exact, wrapperFor, type Exact } from '../../values/exact';
import { millisOf, timestampValue } from '../../values/timestamp';
import { DOUBLE, isInteger, isNumeric, isTimestamp, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { toInstant, toLocal } from '../../values/zone';

/** A number as it is, a timestamp or interval in milliseconds, a date in days. NaN for anything else. */
export function toNumber(value: Value | undefined, type: SqlType): number {
  if (typeof value !== 'number' && typeof value !== 'bigint') return NaN;
  if (type.kind === 'DECIMAL') return decimalToNumber(value as Exact, type.scale);
  return isTimestamp(type) ? millisOf(value) : Number(value);
}

export function fromNumber(number: number, type: SqlType): Value | undefined {
  if (!Number.isFinite(number)) return undefined;
  if (isTimestamp(type)) return timestampValue(Math.round(number), 0, type.precision);
  if (isInteger(type)) return wrapperFor(type.kind)(exact(BigInt(Math.round(number))));
  // Sums such as 0.1 + 0.2 would leave a tail of digits.
  const tidy = Math.abs(number) < 1e6 ? Math.round(number * 1e9) / 1e9 : number;
  if (type.kind === 'DOUBLE') return tidy;
  return isNumeric(type) ? (casterFor(DOUBLE, type, 'UTC')(tidy) ?? undefined) : Math.round(number);
}

/** Samples are timed by the session zone's clocks, as windows are. */
export function fromLocalTime(time: number, type: SqlType, zone: string): Value | undefined {
  return fromNumber(type.kind === 'TIMESTAMP_LTZ' ? toInstant(time, zone) : time, type);
}

export function toLocalTime(value: Value | undefined, type: SqlType, zone: string): number {
  const time = toNumber(value, type);
  return type.kind === 'TIMESTAMP_LTZ' && Math.abs(time) < 2 ** 47 ? toLocal(time, zone) : time;
}
