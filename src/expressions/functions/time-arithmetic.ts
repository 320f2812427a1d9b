import { DAY, HOUR, MINUTE, SECOND, addMonths, civilFromDays, floorMod } from '../../values/calendar';
import { UnplacedError } from '../../values/fault';
import { millisOf, nanosOf, timestampValue } from '../../values/timestamp';
import { INT, isInterval, isTimestamp, timestampType, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { literalValue } from '../build';
import { castTo } from '../coerce';
import { strictly, type FunctionDefinition } from '../definition';
import type { Expr } from '../expr';
import { fieldAt } from './rows';

export const UNIT_MILLIS: Record<string, number | undefined> = {
  MILLISECOND: 1,
  SECOND,
  MINUTE,
  HOUR,
  DAY,
  WEEK: 7 * DAY,
};

export const UNIT_MONTHS: Record<string, number | undefined> = { MONTH: 1, QUARTER: 3, YEAR: 12 };

const UNIT_FRACTIONS: Record<string, number | undefined> = { MICROSECOND: 1e-3, NANOSECOND: 1e-6 };

export function unknownUnit(name: string, unit: string): UnplacedError {
  return new UnplacedError(`${name} does not take the unit ${unit} here.`, 'invalid');
}

function addMonthsToMillis(millis: number, months: number): number {
  return addMonths(Math.floor(millis / DAY), months) * DAY + floorMod(millis, DAY);
}

type Shifter = (time: Value, amount: number) => Value;

/** Adds an interval to a date, time or timestamp. A TIMESTAMP_LTZ moves in UTC, whatever the session's zone. */
export function shifterFor(type: SqlType, interval: SqlType, sign: number): Shifter {
  return shifter(type, interval.kind === 'INTERVAL_YEAR_MONTH', sign);
}

function shifter(type: SqlType, inMonths: boolean, scale: number): Shifter {
  if (type.kind === 'DATE') {
    if (inMonths) return (days, amount) => addMonths(days as number, amount * scale);
    return (days, amount) => (days as number) + Math.trunc((amount * scale) / DAY);
  }
  if (!isTimestamp(type)) return (time, amount) => (inMonths ? time : floorMod((time as number) + amount * scale, DAY));
  if (!inMonths && type.precision <= 3) return (time, amount) => (time as number) + amount * scale;
  return (time, amount) => {
    const [millis, change] = [millisOf(time), amount * scale];
    const moved = inMonths ? addMonthsToMillis(millis, change) : millis + change;
    return timestampValue(moved, nanosOf(time), Math.max(type.precision, 3));
  };
}

function unitOf(args: Expr[]): string {
  return literalValue(args[0]) as string;
}

/** Adding a unit finer than the type holds makes the result finer. */
function addedType(unit: string, type: SqlType): SqlType {
  const millis = UNIT_MILLIS[unit];
  if (millis === undefined && UNIT_MONTHS[unit] === undefined) throw unknownUnit('TIMESTAMPADD', unit);
  if (millis === undefined || millis >= DAY || type.kind === 'TIME') return type;
  const precision = unit === 'MILLISECOND' ? 3 : 0;
  if (isTimestamp(type)) return { ...type, precision: Math.max(type.precision, precision) };
  return timestampType(precision || 6);
}

function monthsBetweenDays(from: number, to: number): number {
  if (to < from) return 0 - monthsBetweenDays(to, from);
  const [start, end] = [civilFromDays(from), civilFromDays(to)];
  const months = (end.year - start.year) * 12 + end.month - start.month;
  return addMonths(from, months) > to ? months - 1 : months;
}

/** As in Flink, an earlier time of day takes a month off even when counting backwards. */
function monthsBetween(from: number, to: number): number {
  const [fromDay, toDay] = [Math.floor(from / DAY), Math.floor(to / DAY)];
  const months = monthsBetweenDays(fromDay, toDay);
  return addMonths(fromDay, months) === toDay && floorMod(to, DAY) < floorMod(from, DAY) ? months - 1 : months;
}

export const TIME_ARITHMETIC: FunctionDefinition[] = [
  {
    name: 'TIMESTAMPADD',
    takes: ['unit, integer, datetime'],
    coerce: (args) => [args[0], args[1], castTo(args[2], addedType(unitOf(args), args[2].type))],
    returns: strictly((args) => args[2].type),
    run: ({ args, type }) => {
      const unit = unitOf(args);
      const months = UNIT_MONTHS[unit];
      const shift = shifter(type, months !== undefined, months ?? UNIT_MILLIS[unit] ?? 0);
      return (_: string, amount: number | bigint, time: Value) => shift(time, Number(amount));
    },
  },
  {
    name: 'TIMESTAMPDIFF',
    takes: ['unit, datetime, datetime'],
    written: 'TIMESTAMPDIFF(unit, date or timestamp, date or timestamp)',
    returns: strictly((args) => {
      const unit = unitOf(args);
      if (!(UNIT_MONTHS[unit] ?? UNIT_MILLIS[unit] ?? UNIT_FRACTIONS[unit])) throw unknownUnit('TIMESTAMPDIFF', unit);
      if (args.some(({ type }) => type.kind === 'TIME')) return undefined;
      if ((args[1].type.kind === 'TIMESTAMP_LTZ') === (args[2].type.kind === 'TIMESTAMP_LTZ')) return INT;
      throw new UnplacedError(
        'TIMESTAMPDIFF takes a TIMESTAMP_LTZ only with another TIMESTAMP_LTZ. Use CAST.',
        'invalid',
      );
    }),
    run: ({ args }) => {
      const unit = unitOf(args);
      const [months, millis] = [UNIT_MONTHS[unit], UNIT_MILLIS[unit] ?? UNIT_FRACTIONS[unit] ?? 1];
      const [fromScale, toScale] = [args[1], args[2]].map(({ type }) => (type.kind === 'DATE' ? DAY : 1));
      return (_: string, from: Value, to: Value) => {
        const [start, end] = [millisOf(from) * fromScale, millisOf(to) * toScale];
        if (months) return (monthsBetween(start, end) / months) | 0;
        // Below a second, Flink counts whole seconds and multiplies.
        return millis < SECOND
          ? Math.imul((end - start) / SECOND, Math.round(SECOND / millis))
          : ((end - start) / millis) | 0;
      };
    },
  },
  {
    name: 'OVERLAPS',
    takes: ['value, value'],
    written: '(datetime, datetime or interval) OVERLAPS (datetime, datetime or interval)',
    rewrite: (args, call) => {
      const [a, b] = args.map((period) => {
        if (period.type.kind !== 'ROW' || period.type.fields.length !== 2) {
          throw new UnplacedError('Each side of OVERLAPS is a pair: (start, end) or (start, interval).', 'invalid');
        }
        const [start, second] = [fieldAt(period, 0), fieldAt(period, 1)];
        const end = isInterval(second.type) ? call('+', start, second) : second;
        const inOrder = call('<=', start, end);
        return { start: call('CASE', inOrder, start, end), end: call('CASE', inOrder, end, start) };
      });
      return call('AND', call('>=', a.end, b.start), call('>=', b.end, a.start));
    },
  },
];
