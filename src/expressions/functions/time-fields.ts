import {
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  civilFromDays,
  dayOfYear,
  daysFromCivil,
  floorMod,
  weekOf,
  weekday,
} from '../../values/calendar';
import { millisOf, nanosOf, timestampValue } from '../../values/timestamp';
import { BIGINT, isTimestamp, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { zoneOffset } from '../../values/zone';
import { literalValue, textLiteral } from '../build';
import { strictly, type FunctionDefinition } from '../definition';
import { UNIT_MILLIS, UNIT_MONTHS, unknownUnit } from './time-arithmetic';

const DATE_FIELDS: Record<string, ((days: number) => number) | undefined> = {
  MILLENNIUM: (days) => Math.ceil(civilFromDays(days).year / 1000),
  CENTURY: (days) => Math.ceil(civilFromDays(days).year / 100),
  DECADE: (days) => Math.trunc(civilFromDays(days).year / 10),
  YEAR: (days) => civilFromDays(days).year,
  ISOYEAR: (days) => weekOf(days, 'iso').year,
  QUARTER: (days) => Math.ceil(civilFromDays(days).month / 3),
  MONTH: (days) => civilFromDays(days).month,
  WEEK: (days) => weekOf(days, 'iso').week,
  DAY: (days) => civilFromDays(days).day,
  DOY: dayOfYear,
  DOW: (days) => weekday(days) + 1,
  ISODOW: (days) => weekday(days) || 7,
};

const CLOCK_FIELDS: Record<string, ((millis: number, nanos: number) => number) | undefined> = {
  HOUR: (millis) => (millis % DAY) / HOUR,
  MINUTE: (millis) => (millis % HOUR) / MINUTE,
  SECOND: (millis) => (millis % MINUTE) / SECOND,
  MILLISECOND: (millis) => millis % SECOND,
  MICROSECOND: (millis, nanos) => (millis % SECOND) * 1000 + Math.trunc(nanos / 1000),
  NANOSECOND: (millis, nanos) => (millis % SECOND) * 1e6 + nanos,
};

const MONTH_INTERVAL_FIELDS: Record<string, ((months: number) => number) | undefined> = {
  YEAR: (months) => months / 12,
  QUARTER: (months) => Math.trunc(((months % 12) - 1) / 3) + 1,
  MONTH: (months) => months % 12,
};

/**
 * The result still has to be cut to a whole number. Flink divides towards zero here, so before 1970 the fields of a
 * timestamp are those of the next day, and its hours and minutes are negative.
 */
function fieldReader(unit: string, type: SqlType, zone: string): ((value: Value) => number) | undefined {
  if (type.kind === 'INTERVAL_YEAR_MONTH') return MONTH_INTERVAL_FIELDS[unit] as ((value: Value) => number) | undefined;
  const localOf = (value: Value): number => {
    const millis = millisOf(value);
    if (type.kind === 'DATE') return millis * DAY;
    return type.kind === 'TIMESTAMP_LTZ' ? millis + zoneOffset(millis, zone) : millis;
  };
  const [ofClock, ofDate] = [CLOCK_FIELDS[unit], DATE_FIELDS[unit]];
  if (ofClock) return (value) => ofClock(localOf(value), nanosOf(value));
  if (type.kind === 'INTERVAL_DAY_TIME') return unit === 'DAY' ? (value) => (value as number) / DAY : undefined;
  if (type.kind === 'TIME') return undefined;
  if (unit === 'EPOCH') return (value) => localOf(value) / SECOND;
  return ofDate && ((value) => ofDate(Math.trunc(localOf(value) / DAY)));
}

/** The months in a unit, and the year in which one starts. */
const LONG_UNITS: Record<string, [number, number] | undefined> = {
  DECADE: [120, 0],
  CENTURY: [1200, 1],
  MILLENNIUM: [12_000, 1],
};

export function checkRoundingUnit(unit: string, type: SqlType): void {
  const millis = UNIT_MILLIS[unit];
  const fits = type.kind === 'TIME' ? millis && millis < DAY : (millis ?? UNIT_MONTHS[unit] ?? LONG_UNITS[unit]);
  if (!fits) throw unknownUnit('FLOOR or CEIL', unit);
}

/** A week starts on Sunday. For units above a day, CEIL looks at the date alone. */
function dayRounder(unit: string, up: boolean): (days: number) => number {
  if (unit === 'WEEK') return (days) => days - weekday(days) + (up && weekday(days) > 0 ? 7 : 0);
  const [size, firstYear] = LONG_UNITS[unit] ?? [UNIT_MONTHS[unit] ?? 1, 0];
  return (days) => {
    const { year, month, day } = civilFromDays(days);
    const months = year * 12 + month - 1;
    const past = floorMod(months - firstYear * 12, size);
    const exactAt = unit === 'MONTH' ? day === 1 : size <= 12 && month === 1 && day === 1;
    const start = months - past + (up && !exactAt ? size : 0);
    return daysFromCivil(Math.floor(start / 12), floorMod(start, 12) + 1, 1);
  };
}

/** FLOOR and CEIL of a time. A TIMESTAMP_LTZ keeps the offset that it had, even across a change of clocks. */
export function timeRounderFor(
  unit: string,
  type: SqlType,
  zone: string,
  rounding: 'floor' | 'ceiling',
): (value: Value) => Value {
  const up = rounding === 'ceiling';
  const size = unit === 'WEEK' ? undefined : UNIT_MILLIS[unit];
  const roundDays = dayRounder(unit, up);
  if (type.kind === 'DATE')
    return (days) => (size ? (days as number) + Number(up && size === DAY) : roundDays(days as number));
  const round = (millis: number): number => {
    if (!size) return roundDays(Math.trunc(millis / DAY)) * DAY;
    const past = floorMod(millis, size);
    return millis - past + (up && past > 0 ? size : 0);
  };
  if (!isTimestamp(type)) return (time) => round(time as number);
  return (value) => {
    const millis = millisOf(value);
    const offset = type.kind === 'TIMESTAMP' ? 0 : zoneOffset(millis, zone);
    const carried = up && size === 1 && type.kind === 'TIMESTAMP' && nanosOf(value) > 0 ? 1 : 0;
    return timestampValue(round(millis + offset) - offset + carried, 0, type.precision);
  };
}

const SHORTHANDS = {
  YEAR: 'YEAR',
  QUARTER: 'QUARTER',
  MONTH: 'MONTH',
  WEEK: 'WEEK',
  DAYOFYEAR: 'DOY',
  DAYOFMONTH: 'DAY',
  DAYOFWEEK: 'DOW',
  HOUR: 'HOUR',
  MINUTE: 'MINUTE',
  SECOND: 'SECOND',
};

export const TIME_FIELDS: FunctionDefinition[] = [
  {
    name: 'EXTRACT',
    takes: ['unit, datetime', 'unit, interval'],
    written: 'EXTRACT(unit FROM datetime or interval)',
    returns: strictly(([unit, { type }]) => {
      const name = literalValue(unit) as string;
      if (!fieldReader(name, type, 'UTC')) throw unknownUnit('EXTRACT', name);
      return BIGINT;
    }),
    run: ({ args: [unit, { type }], zone }) => {
      const read = fieldReader(literalValue(unit) as string, type, zone);
      return (_: string, value: Value) => (read ? Math.trunc(read(value)) + 0 : null);
    },
  },
  ...Object.entries(SHORTHANDS).map(([name, unit]): FunctionDefinition => ({
    name,
    takes: ['datetime', 'interval'],
    rewrite: ([time], call, span) => call('EXTRACT', textLiteral(unit, span), time),
  })),
];
