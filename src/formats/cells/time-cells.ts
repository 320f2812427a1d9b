import { DAY } from '../../values/calendar';
import { parseDecimal } from '../../values/decimal';
import { millisOf, nanosOf, timestampValue } from '../../values/timestamp';
import { toInstant, toLocal } from '../../values/zone';
import { CellError, once, type CellReader, type ColumnContext } from '../column-context';
import { cellText, type Cell } from '../sheet';
import { leadingClock, parseMoment, provenOrder, quickMillis, type DateOrder, type Moment } from './time-text';

/** The power of ten that turns each unit into nanoseconds. */
const EPOCH_UNITS = { seconds: 9, milliseconds: 6, microseconds: 3, nanoseconds: 0 } as const;
type EpochUnit = keyof typeof EPOCH_UNITS;

const EPOCH_NUMBER = /^-?\d+(?:[.,]\d+)?(?:[eE]\+?\d\d?)?$/;
const SPREADSHEET_DAYS_BEFORE_1970 = 25_569;
const YEAR_0 = -62_167_219_200_000;
const YEAR_10000 = 253_402_300_800_000;

/** Between 1973 and 5138 the units do not overlap, so a number's size tells its unit. */
function unitBySize(count: number): EpochUnit | undefined {
  const size = Math.abs(count);
  if (!(size >= 1e8)) return undefined;
  if (size < 1e11) return 'seconds';
  if (size < 1e14) return 'milliseconds';
  return size < 1e17 ? 'microseconds' : 'nanoseconds';
}

function momentReader(context: ColumnContext): (cell: Cell) => Moment {
  const fileOrder = once(() => context.answers.dateOrder ?? context.survey(provenOrder, 'file'));
  const columnUnit = once(
    () => context.answers.timeUnit ?? context.survey((text) => unitBySize(Number(text)), 'column'),
  );

  function fromCount(cell: Cell, count: string): Moment {
    const unit = unitBySize(Number(count)) ?? columnUnit();
    if (!unit) {
      const complaint =
        "is ambiguous as a time: it could count seconds, milliseconds or a spreadsheet's serial days. " +
        'Write times as 2025-03-04 10:00:00.';
      throw new CellError(cell, complaint, 'timeUnit');
    }
    if (unit === 'days') {
      context.remark(cell, "was read as a spreadsheet's serial date");
      return { millis: Math.round((Number(count) - SPREADSHEET_DAYS_BEFORE_1970) * DAY), nanos: 0, isInstant: false };
    }
    context.remark(cell, EPOCH_REMARKS[unit]);
    if (Number.isSafeInteger(Number(count)) && EPOCH_UNITS[unit] >= 6) {
      return { millis: Number(count) * (unit === 'seconds' ? 1000 : 1), nanos: 0, isInstant: true };
    }
    const nanos = parseDecimal(count, 30, EPOCH_UNITS[unit]);
    if (nanos === null || nanos === undefined) return { millis: NaN, nanos: 0, isInstant: true };
    return { millis: millisOf(BigInt(nanos)), nanos: nanosOf(BigInt(nanos)), isInstant: true };
  }

  function fromText(cell: Cell, text: string): Moment {
    let order: DateOrder | undefined;
    const moment = parseMoment(text, (separator) => {
      order = fileOrder();
      if (!order && separator === '.') {
        order = 'day-first';
        context.assume(cell, 'was read with the day first', { question: 'dateOrder', answer: order });
      }
      if (order) return order;
      const complaint =
        'is ambiguous: the day or the month could come first, and no other date in the file settles it. ' +
        'Write dates as 2025-03-04.';
      throw new CellError(cell, complaint, 'dateOrder');
    });
    if (moment) return moment;
    if (EPOCH_NUMBER.test(text)) return fromCount(cell, text.replace(',', '.'));
    const form = order ? `, read ${order.replace('-', ' ')} like the file's other dates` : '';
    throw new CellError(
      cell,
      `is not a valid date or time${form}. Write it as 2025-03-04 10:00:00, with any zone as +01:00.`,
    );
  }

  return (cell) => {
    const text = cellText(cell).trim();
    // Epoch seconds and milliseconds are too common to try as a date first.
    const moment = /^\d{10,13}$/.test(text) ? fromCount(cell, text) : fromText(cell, text);
    if (moment.millis >= YEAR_0 && moment.millis < YEAR_10000) return moment;
    throw new CellError(cell, 'is outside the years 0 to 9999.');
  };
}

const EPOCH_REMARKS: Record<EpochUnit, string> = {
  seconds: 'was read as seconds since 1970',
  milliseconds: 'was read as milliseconds since 1970',
  microseconds: 'was read as microseconds since 1970',
  nanoseconds: 'was read as nanoseconds since 1970',
};

/** TIMESTAMP holds what the session zone's clocks show, and TIMESTAMP_LTZ the instant. */
export function timestampReader(holdsInstants: boolean, precision: number, context: ColumnContext): CellReader {
  const readMoment = momentReader(context);
  const { zone } = context;
  const cutRemark = `was cut to the ${precision} decimals of a second that its type keeps`;
  const valueOf = (cell: Cell, written: number, nanos: number, isInstant: boolean): number | bigint => {
    const convert = holdsInstants ? toInstant : toLocal;
    const millis = isInstant === holdsInstants ? written : convert(written, zone);
    const value = timestampValue(millis, nanos, precision);
    if (millisOf(value) !== millis || nanosOf(value) !== nanos) context.remark(cell, cutRemark);
    return value;
  };
  return (cell) => {
    const quick = typeof cell === 'string' ? quickMillis(cell) : NaN;
    if (!Number.isNaN(quick)) return valueOf(cell, quick, 0, (cell as string).endsWith('Z'));
    const { millis, nanos, isInstant } = readMoment(cell);
    return valueOf(cell, millis, nanos, isInstant);
  };
}

export function dateReader(context: ColumnContext): CellReader {
  const readMoment = momentReader(context);
  const countsDays = context.sheet.format === 'dump' || context.sheet.changelogFormat !== undefined;
  return (cell) => {
    // As Avro, Connect and Debezium write a date.
    if (countsDays && !context.answers.timeUnit && Number.isInteger(cell) && Math.abs(Number(cell)) < 1e6) {
      context.remark(cell, 'was read as days since 1970');
      return Number(cell);
    }
    const { millis, isInstant } = readMoment(cell);
    const local = isInstant ? toLocal(millis, context.zone) : millis;
    if (local % DAY !== 0) context.remark(cell, 'was cut to its day');
    return Math.floor(local / DAY);
  };
}

export const readTimeOfDay: CellReader = (cell) => {
  const clock = leadingClock(cellText(cell).normalize('NFKC').trim());
  if (clock?.rest !== '') throw new CellError(cell, 'is not a time of day. Write it as 10:00:00.');
  return clock.millis;
};
