import { DAY, HOUR, MINUTE, SECOND, daysFromCivil, daysInMonth } from './calendar';
import { INTEGER_BITS, exact, wrapperFor, type Exact } from './exact';
import type { IntegerKind } from './types';

// Each reads text as Flink's CAST does, and gives undefined where that fails.

export function parseBoolean(text: string): boolean | undefined {
  if (/^(t|true|y|yes|1)$/i.test(text)) return true;
  return /^(f|false|n|no|0)$/i.test(text) ? false : undefined;
}

const INTEGER_TEXT = /^([+-]?)(?=.)(\d*)(?:\.\d*)?$/;

/** A fraction is cut off. */
export function integerParser(kind: IntegerKind): (text: string) => Exact | undefined {
  const wrap = wrapperFor(kind);
  return (text) => {
    const match = INTEGER_TEXT.exec(text);
    if (!match || Number(match[2]) > 2 ** INTEGER_BITS[kind]) return undefined;
    const digits = `${match[1]}0${match[2]}`;
    const value = digits.length < 16 ? Number(digits) + 0 : exact(BigInt(digits));
    return wrap(value) === value ? value : undefined;
  };
}

const DOUBLE_TEXT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?$|^([+-]?(?:Infinity|NaN))$/;

export function parseDouble(text: string): number | undefined {
  const match = DOUBLE_TEXT.exec(text);
  return match ? Number(match[1] ?? match[2]) : undefined;
}

const DATE_TEXT = /^(\d{1,4})(?:-(\d+)(?:-(\d+))?)?(?: |$)/;

/** Days since 1970. A missing month or day is 1, and what follows a space is ignored. */
export function parseDate(text: string): number | undefined {
  const match = DATE_TEXT.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)];
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  return daysFromCivil(year, month, day);
}

const TIME_TEXT = /^(\d+)(?::(\d+)(?::(\d+)(?:\.(\d*))?)?)?$/;

/** Milliseconds since midnight. */
export function parseTime(text: string): number | undefined {
  const match = TIME_TEXT.exec(text);
  if (!match) return undefined;
  const [hour, minute, second] = [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)];
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  return hour * HOUR + minute * MINUTE + second * SECOND + Number((match[4] ?? '').padEnd(3, '0').slice(0, 3));
}

/** Milliseconds on a clock with no zone, and the nanoseconds past them. */
export interface LocalTime {
  millis: number;
  nanos: number;
}

const TIMESTAMP_TEXT = /^(\d{4})-(\d\d?)-(\d\d?)(?: (\d\d?):(\d\d?):(\d\d?)(?:\.(\d{0,9}))?)?$/;

/** As Java's lenient reading does, this takes 30 February for the month's last day and 24:00:00 for the next midnight. */
export function parseTimestamp(text: string): LocalTime | undefined {
  const match = TIMESTAMP_TEXT.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const [hour, minute, second] = [Number(match[4] ?? 0), Number(match[5] ?? 0), Number(match[6] ?? 0)];
  const fraction = match[7] ? Number(match[7].padEnd(9, '0')) : 0;
  const time = hour * HOUR + minute * MINUTE + second * SECOND + Math.floor(fraction / 1e6);
  if (month < 1 || month > 12 || day < 1 || day > 31 || minute > 59 || second > 59 || time > DAY) return undefined;
  const days = daysFromCivil(year, month, Math.min(day, daysInMonth(year, month)));
  return { millis: days * DAY + time, nanos: fraction % 1e6 };
}
