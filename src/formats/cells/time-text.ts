import { DAY, HOUR, MINUTE, SECOND, daysFromCivil, daysInMonth } from '../../values/calendar';
import { isZone, parseOffset, toInstant } from '../../values/zone';

export type DateOrder = 'day-first' | 'month-first';

/** A point in time as a file wrote it: an instant if it named a zone, else a time on some clock. */
export interface Moment {
  millis: number;
  nanos: number;
  isInstant: boolean;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d)(?!\d)|$)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const DAY_THEN_NAME = /^(\d\d?)\.?[-/ ]([a-z]{3,9})\.?,?[-/ ](\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/i;
const CLOCK = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,12}))?)?(?: ?([ap])\.?m\b\.?)?/i;

/** `2025-03-14 10:00:01`, with a T, up to three decimals or a Z: the forms that large files use. NaN for others. */
export function quickMillis(text: string): number {
  const end = text.charCodeAt(text.length - 1) === 90 ? text.length - 1 : text.length;
  const shaped = text[4] === '-' && text[7] === '-' && (text[10] === ' ' || text[10] === 'T');
  if (!shaped || text[13] !== ':' || text[16] !== ':') return NaN;
  if (end !== 19 && (end < 21 || end > 23 || text[19] !== '.')) return NaN;
  const hour = digitsAt(text, 11, 13);
  const minute = digitsAt(text, 14, 16);
  const second = digitsAt(text, 17, 19);
  if (hour > 23 || minute > 59 || second > 59) return NaN;
  const fraction = end === 19 ? 0 : digitsAt(text, 20, end) * (end === 23 ? 1 : end === 22 ? 10 : 100);
  const days = validDays(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10));
  return days * DAY + hour * HOUR + minute * MINUTE + second * SECOND + fraction;
}

function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at += 1) {
    const digit = text.charCodeAt(at) - 48;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

function validDays(year: number, month: number, day: number): number {
  const isValid = year >= 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isValid ? daysFromCivil(year, month, day) : NaN;
}

/** What a date such as 31/01/2025 proves about its file. */
export function provenOrder(text: string): DateOrder | undefined {
  const match = YEAR_LAST.exec(text.replace(WEEKDAY, ''));
  if (!match) return undefined;
  if (Number(match[1]) > 12) return 'day-first';
  return Number(match[3]) > 12 ? 'month-first' : undefined;
}

/** Undefined when the text is no date. `orderOf` is asked only about a date whose day and month could be swapped. */
export function parseMoment(written: string, orderOf: (separator: string) => DateOrder): Moment | undefined {
  if (written.length > 100) return undefined;
  const text = written.normalize('NFKC').trim().replace(WEEKDAY, '');
  const { days, rest } = leadingDate(text, orderOf);
  if (Number.isNaN(days)) return undefined;
  if (rest === '') return { millis: days * DAY, nanos: 0, isInstant: false };
  const clock = leadingClock(rest.replace(/^(?:,? +(?:at +)?|[T:_])/i, ''));
  if (!clock) return undefined;
  const local = days * DAY + clock.millis;
  const millis = clock.rest === '' ? local : inNamedZone(local, clock.rest);
  return millis === undefined ? undefined : { millis, nanos: clock.nanos, isInstant: clock.rest !== '' };
}

function leadingDate(text: string, orderOf: (separator: string) => DateOrder): { days: number; rest: string } {
  const dated = (match: RegExpExecArray, year: string, month: number | string, day: string) =>
    ({ days: validDays(fullYear(year), Number(month), Number(day)), rest: text.slice(match[0].length) }) as const;
  let match = YEAR_FIRST.exec(text);
  if (match) return dated(match, match[1], match[3], match[4]);
  match = COMPACT.exec(text);
  if (match) {
    const { days, rest } = dated(match, match[1], match[2], match[3]);
    return { days, rest: match[4] ? ` ${match[4]}:${match[5]}:${match[6]}${rest}` : rest };
  }
  match = YEAR_LAST.exec(text);
  if (match) {
    const [, first, separator, second, year] = match;
    const dayFirst = Number(first) === Number(second) || orderOf(separator) === 'day-first';
    return dayFirst ? dated(match, year, second, first) : dated(match, year, first, second);
  }
  match = DAY_THEN_NAME.exec(text);
  if (match) return dated(match, match[3], monthNumber(match[2]), match[1]);
  match = NAME_THEN_DAY.exec(text);
  return match ? dated(match, match[3], monthNumber(match[1]), match[2]) : { days: NaN, rest: '' };
}

/** Two digits mean 1969 to 2068, as in POSIX. */
function fullYear(year: string): number {
  return Number(year) + (year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900);
}

function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

/** The time of day at the start of a text, and what follows it. */
export function leadingClock(text: string): { millis: number; nanos: number; rest: string } | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [whole, hours, minutes, seconds = '0', fraction = '', half] = match;
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const nanos = Number(fraction.padEnd(9, '0').slice(0, 9));
  const millis = hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + Math.floor(nanos / 1e6);
  return { millis, nanos: nanos % 1e6, rest: text.slice(whole.length).trim() };
}

/** Abbreviations such as CST and IST each name several zones, so only offsets, UTC and regions count. */
function inNamedZone(local: number, zone: string): number | undefined {
  const name = zone.replace(/ ?(?:\[.*\]|\(.*\))$/, '').replace(/(?<=\d) UTC$/, '');
  if (/^(?:Z|UTC|GMT)$/i.test(name)) return local;
  const offset = parseOffset(name);
  if (offset !== undefined) return local - offset;
  return name.includes('/') && isZone(name) ? toInstant(local, name) : undefined;
}
