import { DAY, HOUR, MINUTE, SECOND, daysFromCivil, daysInMonth, floorMod } from '../../values/calendar';
import { UnplacedError } from '../../values/fault';
import { instantsOf, parseOffset, toInstant } from '../../values/zone';
import {
  DAY_NAMES,
  MONTH_NAMES,
  lackingLetter,
  parsePattern,
  type Dialect,
  type PatternField,
  type PatternPart,
} from './pattern';

/** What has been read, by pattern letter. S is in milliseconds, and Z is the offset. */
type Fields = Record<string, number | undefined>;

/** Reads at a position and returns the next, or -1 when the text does not fit. */
type Step = (text: string, at: number, fields: Fields) => number;

/**
 * DateTimeFormatter's reading, as local milliseconds; an offset in the text is read and ignored. Undefined for a
 * pattern that Java refuses.
 */
export function strictReader(pattern: string): ((text: string) => number | undefined) | undefined {
  let step: Step;
  try {
    step = sequence(parsePattern(pattern, 'modern'), 'modern');
  } catch (error) {
    if (error instanceof UnplacedError && error.kind === 'failed') return undefined;
    throw error;
  }
  return (text) => {
    const fields: Fields = {};
    if (step(text, 0, fields) !== text.length) return undefined;
    const { y: year = 1970, M: month = 1, d: day = 1, m: minute = 0, s: second = 0, S: milli = 0 } = fields;
    // Without AM or PM, an hour of the half day settles nothing.
    const hour = fields.a === undefined ? (fields.H ?? 0) : hourOf(fields);
    const time = hour * HOUR + minute * MINUTE + second * SECOND + milli;
    if (month < 1 || month > 12 || day < 1 || day > 31 || minute > 59 || second > 59 || time > DAY) return undefined;
    if ((fields.h ?? 0) > 12) return undefined;
    if (fields.D !== undefined) return (daysFromCivil(year, 1, 1) + fields.D - 1) * DAY + time;
    return daysFromCivil(year, month, Math.min(day, daysInMonth(year, month))) * DAY + time;
  };
}

/** SimpleDateFormat's reading, as an instant: fields overflow into the next, and text after the pattern is ignored. */
export function lenientReader(pattern: string): (text: string, zone: string) => number | undefined {
  const step = sequence(parsePattern(pattern, 'legacy'), 'legacy');
  return (text, zone) => {
    const fields: Fields = {};
    if (step(text, 0, fields) < 0) return undefined;
    const { y: year = 1970, M: month = 1, m: minute = 0, s: second = 0, S: milli = 0 } = fields;
    const first = daysFromCivil(year + Math.floor((month - 1) / 12), floorMod(month - 1, 12) + 1, 1);
    const days = first + (fields.d ?? fields.D ?? 1) - 1;
    const local = days * DAY + hourOf(fields) * HOUR + minute * MINUTE + second * SECOND + milli;
    if (!Number.isSafeInteger(local)) return undefined;
    // A repeated time means its second occurrence here.
    return fields.Z === undefined ? (instantsOf(local, zone).at(-1) ?? toInstant(local, zone)) : local - fields.Z;
  };
}

function hourOf({ H, h = 0, a = 0 }: Fields): number {
  return H ?? (h === 12 ? 0 : h) + a * 12;
}

function sequence(parts: PatternPart[], dialect: Dialect): Step {
  const steps = parts.map((part, index): Step => {
    if (typeof part === 'string') return (text, at) => (text.startsWith(part, at) ? at + part.length : -1);
    return Array.isArray(part) ? optional(sequence(part, dialect)) : fieldStep(part, parts[index + 1], dialect);
  });
  return (text, start, fields) => steps.reduce((at, step) => (at < 0 ? at : step(text, at, fields)), start);
}

function optional(step: Step): Step {
  return (text, at, fields) => {
    const tried = { ...fields };
    const next = step(text, at, tried);
    if (next >= 0) Object.assign(fields, tried);
    return Math.max(at, next);
  };
}

function matching(source: string, flags: string, letter: string, read: (text: string) => number): Step {
  const regex = new RegExp(source, `y${flags}`);
  return (text, at, fields) => {
    regex.lastIndex = at;
    const match = regex.exec(text);
    if (!match) return -1;
    fields[letter] = read(match[0].trim());
    return regex.lastIndex;
  };
}

function nameStep(letter: string, names: string[], count: number, dialect: Dialect, first: number): Step {
  const short = names.map((name) => name.slice(0, 3));
  const accepted = dialect === 'legacy' ? [...names, ...short] : count > 3 ? names : short;
  const indexOf = (text: string): number =>
    short.findIndex((name) => name.toLowerCase() === text.slice(0, 3).toLowerCase());
  return matching(accepted.join('|'), dialect === 'legacy' ? 'i' : '', letter, (text) => indexOf(text) + first);
}

const STORED_AS: Record<string, string | undefined> = { u: 'y', L: 'M', K: 'h', k: 'H' };

function fieldStep(field: PatternField, next: PatternPart | undefined, dialect: Dialect): Step {
  const { count } = field;
  const letter = STORED_AS[field.letter] ?? field.letter;
  if (letter === 'M' && count >= 3) return nameStep(letter, MONTH_NAMES, count, dialect, 1);
  if (letter === 'E') return nameStep(letter, DAY_NAMES, count, dialect, 0);
  if (letter === 'a') return nameStep(letter, ['AM', 'PM'], count, dialect, 0);
  if ('XxZzVO'.includes(letter)) {
    const source = '(?:GMT|UTC)?[+-]\\d\\d(?::?\\d\\d)?|[A-Z][A-Za-z_/]*';
    return matching(source, '', 'Z', (text) => parseOffset(text) ?? 0);
  }
  if (!'yYMdDHhmsSn'.includes(letter)) throw lackingLetter(letter, 'reading');
  const adjacent = typeof next === 'object' && 'letter' in next && 'yuMdDHhKkmsS'.includes(next.letter);
  const digits = digitsPattern(letter, count, adjacent, dialect);
  if (letter === 'n') return matching(digits, '', 'S', (text) => Math.floor(Number(text) / 1e6));
  if (letter === 'S' && dialect === 'modern')
    return matching(digits, '', 'S', (text) => Number(`${text}00`.slice(0, 3)));
  if (letter === 'y' && count <= 2) {
    // SimpleDateFormat picks the century from today's date; a fixed pivot keeps runs repeatable.
    const century = (year: number): number => (dialect === 'legacy' && year > 45 ? 1900 : 2000);
    return matching(digits, '', letter, (text) => Number(text) + (text.length === 2 ? century(Number(text)) : 0));
  }
  return matching(digits, '', letter, field.letter === 'k' ? (text) => Number(text) % 24 : Number);
}

function digitsPattern(letter: string, count: number, adjacent: boolean, dialect: Dialect): string {
  if (dialect === 'legacy') return adjacent ? `\\d{1,${count}}` : '[ \\t]*-?\\d+';
  return count === 1 && letter !== 'S' && !adjacent ? '\\d+' : `\\d{${count}}`;
}
