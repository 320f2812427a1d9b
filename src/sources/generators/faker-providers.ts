/** The Datafaker directives that need no word lists, by lower-case name without underscores. */
import { dateFormatter } from '../../expressions/dates/format-pattern';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/calendar';
import { counted } from '../../values/counts';
import { UnplacedError } from '../../values/fault';
import { formatValue } from '../../values/format';
import { LIMITS } from '../../values/limits';
import { parseTimestamp } from '../../values/parse-text';
import { DOUBLE } from '../../values/types';
import { pick, type Random, uuid, wholeBetween } from './field-maker';

/** Text, or an instant for the date expressions. */
export type Faked = string | { instant: number };
export type Provider = (now: number) => Faked;

const TIME_UNITS = new Map(
  Object.entries({
    NANOSECONDS: 1e-6,
    MICROSECONDS: 1e-3,
    MILLISECONDS: 1,
    SECONDS: SECOND,
    MINUTES: MINUTE,
    HOURS: HOUR,
    DAYS: DAY,
  }),
);
const YEAR = 365.25 * DAY;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function numbers(args: string[], count: number): number[] {
  const values = args.map((text) => (text.trim() === '' ? NaN : Number(text)));
  if (values.length === count && values.every((value) => Math.abs(value) <= 2 ** 63)) return values;
  throw new UnplacedError(`It takes ${counted(count, 'number')} in quotes.`, 'invalid');
}

/** An instant, or its text if a date pattern is given. */
function dated(instantAt: (now: number) => number, pattern: string | undefined): Provider {
  if (pattern === undefined) return (now) => ({ instant: instantAt(now) });
  const format = dateFormatter(pattern, 'legacy');
  return (now) => format(instantAt(now), 0, 'UTC');
}

/** `'15','SECONDS'` is under 15 s away; `'15','5','SECONDS'` is also over 5 s away. */
function offsetProvider(args: string[], direction: number, random: Random): Provider {
  const unitAt = args.findIndex((text) => TIME_UNITS.has(text.toUpperCase()));
  const unit = TIME_UNITS.get(args[unitAt]?.toUpperCase());
  if (!unit || unitAt < 1 || unitAt > 2)
    throw new UnplacedError("It takes an amount and a unit, as in '15','SECONDS'.", 'invalid');
  const [most, least] = numbers(args.slice(0, unitAt), unitAt).map((amount) => Math.floor(amount * unit));
  if (most - (least ?? 0) < 2 || most > 1000 * YEAR) {
    throw new UnplacedError(
      'The larger amount comes first, leaves 2 ms to choose from, and is at most 1,000 years.',
      'invalid',
    );
  }
  // Without a least amount, Datafaker starts 1 ms from the clock.
  const [start, length] = least === undefined ? [1, most] : [least, most - least];
  return dated((now) => now + direction * (start + wholeBetween(random, 1, length - 1)), args.at(unitAt + 1));
}

function betweenProvider(args: string[], random: Random): Provider {
  const [from, to] = args.slice(0, 2).map((text) => parseTimestamp(text)?.millis);
  if (from === undefined || to === undefined || to < from) {
    throw new UnplacedError("It takes two times such as '2024-01-01 00:00:00', the earlier first.", 'invalid');
  }
  return dated(() => from + Math.floor(random() * (to - from)), args.at(2));
}

/** Two ages, a date pattern, both or neither. */
function birthdayProvider(args: string[], random: Random): Provider {
  const [youngest, oldest] = args.length > 1 ? numbers(args.slice(0, 2), 2) : [18, 65];
  if (youngest > oldest || youngest < 0 || oldest > 1000)
    throw new UnplacedError('It takes two ages, the younger first.', 'invalid');
  const born = (now: number): number => {
    const today = new Date(now);
    const [from, to] = [oldest, youngest].map((age) =>
      Date.UTC(today.getUTCFullYear() - age, today.getUTCMonth(), today.getUTCDate()),
    );
    return from + Math.floor((random() * (to - from)) / SECOND) * SECOND;
  };
  return dated(born, args.at(args.length > 1 ? 2 : 0));
}

function filledIn(template: string, marks: RegExp, random: Random): Provider {
  return () => template.replace(marks, (mark) => pick(random, mark === '#' ? '0123456789' : LETTERS));
}

function numberProvider(name: string, args: string[], random: Random): Provider | undefined {
  const between =
    (least: number, most: number): Provider =>
    () =>
      String(BigInt(wholeBetween(random, least, Math.max(least, most))));
  const digitCount = (most: number): number => Math.max(1, Math.min(most, numbers(args.slice(0, 1), 1)[0]));
  switch (name) {
    case 'number.numberbetween': {
      const [least, end] = numbers(args, 2)
        .map(Math.floor)
        .sort((a, b) => a - b);
      return between(least, end - 1);
    }
    case 'number.randomdouble': {
      const [decimals, least, most] = numbers(args, 3);
      const draw = (): string => (least + random() * (most - least)).toFixed(Math.max(0, Math.min(20, decimals)));
      return () => formatValue(Number(draw()), DOUBLE, 'UTC') ?? '';
    }
    case 'number.digit':
    case 'number.randomdigit':
      return between(0, 9);
    case 'number.randomdigitnotzero':
      return between(1, 9);
    case 'number.positive':
      return between(1, 2 ** 31 - 1);
    case 'number.negative':
      return between(-(2 ** 31), -1);
    case 'number.digits':
      return filledIn('#'.repeat(digitCount(LIMITS.generatedLength.most)), /#/g, random);
    case 'number.randomnumber':
      if (args.length === 0) return () => String(Math.floor(random() * 10 ** wholeBetween(random, 1, 10)));
      return between(args[1] === 'true' ? 10 ** (digitCount(18) - 1) : 0, 10 ** digitCount(18) - 1);
    case 'commerce.price': {
      const [least, most] = args.length > 0 ? numbers(args, 2) : [0, 100];
      return () => (least + random() * (most - least)).toFixed(2);
    }
  }
  return undefined;
}

export function plainProvider(name: string, args: string[], random: Random): Provider | undefined {
  switch (name.replace(/^timeanddate\./, 'date.')) {
    case 'date.past':
      return offsetProvider(args, -1, random);
    case 'date.future':
      return offsetProvider(args, 1, random);
    case 'date.between':
      return betweenProvider(args, random);
    case 'date.birthday':
      return birthdayProvider(args, random);
    case 'options.option':
      if (args.length === 0) throw new UnplacedError('It takes at least one value in quotes.', 'invalid');
      return () => pick(random, args);
    case 'numerify':
      return filledIn(args[0] ?? '', /#/g, random);
    case 'letterify':
      return filledIn(args[0] ?? '', /\?/g, random);
    case 'bothify':
      return filledIn(args[0] ?? '', /[#?]/g, random);
    case 'bool.bool':
      return () => String(random() < 0.5);
    case 'internet.uuid':
    case 'internet.uuidv4':
    case 'internet.uuidv3':
      return () => uuid(random);
    case 'idnumber.valid':
      return filledIn('###-##-####', /#/g, random);
    default:
      return numberProvider(name, args, random);
  }
}
