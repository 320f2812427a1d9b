import {
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  civilFromDays,
  dayOfYear,
  floorMod,
  weekOf,
  weekday,
  type CivilDate,
} from '../../values/calendar';
import { UnplacedError } from '../../values/fault';
import { pad } from '../../values/format';
import { zoneOffset } from '../../values/zone';
import {
  DAY_NAMES,
  MONTH_NAMES,
  lackingLetter,
  parsePattern,
  type Dialect,
  type PatternField,
  type PatternPart,
} from './pattern';

interface Moment {
  date: CivilDate;
  days: number;
  /** Milliseconds since midnight. */
  time: number;
  nanos: number;
  offset: number;
  zone: string;
}

type Writer = (moment: Moment) => string;

const hourOf = ({ time }: Moment): number => Math.floor(time / HOUR);
const nanosOfSecond = ({ time, nanos }: Moment): number => (time % SECOND) * 1e6 + nanos;

// Weeks and names are those of American English, Java's usual default.
const NUMBERS: Record<string, ((moment: Moment) => number) | undefined> = {
  y: ({ date }) => (date.year > 0 ? date.year : 1 - date.year),
  u: ({ date }) => date.year,
  Y: ({ days }) => weekOf(days, 'american').year,
  Q: ({ date }) => Math.ceil(date.month / 3),
  M: ({ date }) => date.month,
  w: ({ days }) => weekOf(days, 'american').week,
  W: ({ date, days }) => Math.floor((date.day - 1 + weekday(days - date.day + 1)) / 7) + 1,
  F: ({ date }) => Math.ceil(date.day / 7),
  D: ({ days }) => dayOfYear(days),
  d: ({ date }) => date.day,
  e: ({ days }) => weekday(days) + 1,
  H: hourOf,
  k: (moment) => hourOf(moment) || 24,
  K: (moment) => hourOf(moment) % 12,
  h: (moment) => hourOf(moment) % 12 || 12,
  m: ({ time }) => Math.floor(time / MINUTE) % 60,
  s: ({ time }) => Math.floor(time / SECOND) % 60,
  A: ({ time }) => time,
  n: nanosOfSecond,
  N: ({ time, nanos }) => time * 1e6 + nanos,
};

const SAME_AS: Record<string, string | undefined> = { L: 'M', q: 'Q', c: 'e' };

/** Writes an instant as the zone's clocks show it. */
export function dateFormatter(
  pattern: string,
  dialect: Dialect,
): (instant: number, nanos: number, zone: string) => string {
  const write = sectionWriter(parsePattern(pattern, dialect), dialect, false);
  return (instant, nanos, zone) => {
    const offset = zoneOffset(instant, zone);
    const days = Math.floor((instant + offset) / DAY);
    return write({ date: civilFromDays(days), days, time: floorMod(instant + offset, DAY), nanos, offset, zone });
  };
}

function sectionWriter(parts: PatternPart[], dialect: Dialect, optional: boolean): Writer {
  // Flink formats a local time in the modern dialect, so there is no zone to write.
  const zoned = parts.find((part) => typeof part === 'object' && 'letter' in part && 'VvzOXxZ'.includes(part.letter));
  if (zoned && dialect === 'modern') {
    if (optional) return () => '';
    throw new UnplacedError('DATE_FORMAT cannot write a zone or offset; put a fixed one in quotes.');
  }
  const writers = parts.map((part): Writer => {
    if (typeof part === 'string') return () => part;
    if (Array.isArray(part)) return sectionWriter(part, dialect, true);
    return (dialect === 'legacy' ? legacyWriter(part) : undefined) ?? fieldWriter(part, dialect);
  });
  return (moment) => {
    let text = '';
    for (const write of writers) text += write(moment);
    return text;
  };
}

function fieldWriter(field: PatternField, dialect: Dialect): Writer {
  const { count } = field;
  const letter = SAME_AS[field.letter] ?? field.letter;
  const named = (name: string): string =>
    name.slice(0, count <= 3 ? 3 : count === 5 && dialect === 'modern' ? 1 : undefined);
  if (letter === 'E' || (letter === 'e' && count >= 3)) return ({ days }) => named(DAY_NAMES[weekday(days)]);
  if (letter === 'M' && count >= 3) return ({ date }) => named(MONTH_NAMES[date.month - 1]);
  if (letter === 'a') return (moment) => (hourOf(moment) < 12 ? 'AM' : 'PM');
  if (letter === 'G') return ({ date }) => (date.year > 0 ? 'AD' : 'BC');
  if (letter === 'S') return (moment) => pad(nanosOfSecond(moment), 9).slice(0, count);
  const read = NUMBERS[letter];
  if (!read) throw lackingLetter(letter, 'writing');
  if (letter === 'Q' && count === 3) return (moment) => `Q${read(moment)}`;
  if (letter === 'Q' && count === 4) return (moment) => `${['1st', '2nd', '3rd', '4th'][read(moment) - 1]} quarter`;
  if ('yuY'.includes(letter) && count === 2) return (moment) => pad(floorMod(read(moment), 100), 2);
  if (dialect === 'modern' && count > 2 && 'dHhKkmsw'.includes(letter)) {
    throw new UnplacedError(`A date pattern cannot have ${letter} more than twice in a row.`);
  }
  return (moment) => pad(read(moment), count);
}

/** The letters that mean something else in SimpleDateFormat. */
function legacyWriter({ letter, count }: PatternField): Writer | undefined {
  switch (letter) {
    case 'S':
      return ({ time }) => pad(time % SECOND, count);
    case 'u':
      return ({ days }) => pad(weekday(days) || 7, count);
    case 'Z':
      return ({ offset }) => offsetText(offset, '');
    case 'X':
      return ({ offset }) =>
        offset === 0 ? 'Z' : offsetText(offset, count > 2 ? ':' : '').slice(0, count > 1 ? 6 : 3);
    case 'z':
      return ({ offset, zone }) => (zone === 'UTC' ? zone : `GMT${offsetText(offset, ':')}`);
    default:
      return undefined;
  }
}

function offsetText(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE);
  return `${offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60), 2)}${separator}${pad(minutes % 60, 2)}`;
}
