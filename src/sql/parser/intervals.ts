import { scriptFault, type Span } from '../../values/fault';
import type { Expression } from '../ast';
import { intervalText } from '../interval-text';
import type { Cursor } from './cursor';
import { isName, parseWholeNumber } from './names';
import { parsePrimary } from './primaries';

/** In months for the first two, else in milliseconds. */
const UNIT_SIZES = { YEAR: 12, MONTH: 1, DAY: 86_400_000, HOUR: 3_600_000, MINUTE: 60_000, SECOND: 1000 };
/** Flink 2.2.1 parses these and then gives them the wrong length. */
const MISREAD_UNITS = new Map([
  ['WEEK', "WEEK intervals, which Flink takes for hours. Write INTERVAL '7' DAY"],
  ['QUARTER', "QUARTER intervals, which Flink takes for months. Write INTERVAL '3' MONTH"],
]);
/** The most digits that a day-time unit may be given, except in a window's size. */
const MOST_PRECISION = 3;
type Unit = keyof typeof UNIT_SIZES;
const UNITS = Object.keys(UNIT_SIZES) as Unit[];

/** The units that may span a range, each with how it is written after the one before and its highest value there. */
const RANGES: { unit: Unit; before: string; most: number; example: string }[][] = [
  [
    { unit: 'YEAR', before: '', most: Infinity, example: '1' },
    { unit: 'MONTH', before: '-', most: 11, example: '06' },
  ],
  [
    { unit: 'DAY', before: '', most: Infinity, example: '1' },
    { unit: 'HOUR', before: ' ', most: 23, example: '12' },
    { unit: 'MINUTE', before: ':', most: 59, example: '30' },
    { unit: 'SECOND', before: ':', most: 59, example: '15' },
  ],
];

interface Qualifier {
  fields: (typeof RANGES)[number];
  /** How many digits the first field may have. */
  precision: number;
}

function unitAt(cursor: Cursor): Unit | undefined {
  const singular = cursor.token.key.replace(/S$/, '');
  return UNITS.find((unit) => unit === singular);
}

function parseUnit(cursor: Cursor): { unit: Unit; precision?: number } {
  const misread = MISREAD_UNITS.get(cursor.token.key.replace(/S$/, ''));
  if (misread) throw cursor.unsupported(misread);
  const unit = unitAt(cursor);
  if (!unit && /^MILLI/.test(cursor.token.key)) {
    const message = "Flink has no MILLISECOND intervals. Write a fraction of a second, as in INTERVAL '0.250' SECOND.";
    throw scriptFault('invalid', message, { start: cursor.token.start, end: cursor.token.end });
  }
  if (!unit) throw cursor.unexpected('a unit such as SECOND, MINUTE, HOUR or DAY', UNITS);
  cursor.take();
  return { unit, precision: cursor.at('(') ? cursor.bracketedList(parseWholeNumber)[0] : undefined };
}

export function parseIntervalQualifier(cursor: Cursor): Qualifier {
  const { start } = cursor.token;
  const { unit, precision = 2 } = parseUnit(cursor);
  if (!cursor.accept('TO')) return { fields: [{ unit, before: '', most: Infinity, example: '5' }], precision };
  const last = parseUnit(cursor).unit;
  for (const range of RANGES) {
    const [from, to] = [unit, last].map((wanted) => range.findIndex((field) => field.unit === wanted));
    if (from >= 0 && to > from) return { fields: range.slice(from, to + 1), precision };
  }
  throw scriptFault('invalid', `There is no ${unit} TO ${last} interval.`, cursor.spanFrom(start));
}

export function intervalType({ fields }: Qualifier): 'INTERVAL_YEAR_MONTH' | 'INTERVAL_DAY_TIME' {
  return UNIT_SIZES[fields[0].unit] < UNIT_SIZES.SECOND ? 'INTERVAL_YEAR_MONTH' : 'INTERVAL_DAY_TIME';
}

function intervalValue(text: string, qualifier: Qualifier, span: Span): number {
  const { fields, precision } = qualifier;
  const digits = fields.map(({ before }, index) => (index === 0 ? '(\\d+)' : `${before}(\\d{1,2})`)).join('');
  const fraction = fields.at(-1)?.unit === 'SECOND' ? '(?:\\.(\\d{0,9}))?' : '';
  const match = new RegExp(`^([+-]?)${digits}${fraction}$`).exec(text.trim());
  const amounts = match?.slice(2, 2 + fields.length).map(Number) ?? [];
  if (!match || amounts.some((amount, index) => index > 0 && amount > fields[index].most)) {
    const example = fields.map((field, index) => (index === 0 ? '' : field.before) + field.example).join('');
    throw scriptFault(
      'invalid',
      `'${text}' does not fit this interval's unit, which takes text like '${example}'.`,
      span,
    );
  }
  const millis = Number((match[2 + fields.length] ?? '').padEnd(3, '0').slice(0, 3));
  const size = amounts.reduce((sum, amount, index) => sum + amount * UNIT_SIZES[fields[index].unit], millis);
  const value = match[1] === '-' ? 0 - size : size;
  if (amounts[0] >= 2 ** 31 || !Number.isSafeInteger(value))
    throw scriptFault('invalid', 'This interval is too long.', span);
  if (amounts[0] < 10 ** precision) return value;
  const { unit } = fields[0];
  const wider = `${unit}(${String(amounts[0]).length})`;
  const suggestion = intervalType(qualifier) === 'INTERVAL_DAY_TIME' && size === value ? intervalText(size) : undefined;
  const message = `${unit} takes ${precision} digits here, and ${amounts[0]} has more. Write ${suggestion ?? wider}.`;
  throw scriptFault('invalid', message, span, suggestion);
}

/** `INTERVAL n SECOND`, where n is any expression, is n times one second. */
function parseMultiple(cursor: Cursor, start: number, sign: number): Expression {
  const amount = cursor.nested(() => parsePrimary(cursor));
  const qualifier = parseIntervalQualifier(cursor);
  const span = cursor.spanFrom(start);
  if (amount.kind === 'number' && !/^\d+$/.test(amount.text)) {
    const suggestion = `'${amount.text}'`;
    throw scriptFault('invalid', `A fraction goes in single quotes: ${suggestion}.`, amount.span, suggestion);
  }
  const value = sign * UNIT_SIZES[qualifier.fields[0].unit];
  return {
    kind: 'binary',
    operator: '*',
    left: { kind: 'interval', type: intervalType(qualifier), value, span },
    right: amount,
    span,
  };
}

function refuseUnitInQuotes(cursor: Cursor, start: number): void {
  const joined = unitAt(cursor) ? null : /^\s*(\d+)\s*([a-z]+?)s?\s*$/i.exec(cursor.previous.text);
  if (!joined || !UNITS.some((unit) => unit === joined[2].toUpperCase())) return;
  const suggestion = `INTERVAL '${joined[1]}' ${joined[2].toUpperCase()}`;
  throw scriptFault('invalid', `The unit goes outside the quotes: ${suggestion}.`, cursor.spanFrom(start), suggestion);
}

export function parseInterval(cursor: Cursor): Expression {
  const startsArgument = [',', '=>', 'WITHIN'].includes(cursor.previous.key);
  const { start } = cursor.take();
  const sign = cursor.acceptOneOf('-', '+') === '-' ? -1 : 1;
  const amount = cursor.token;
  if (amount.kind === 'number' || cursor.at('(') || isName(amount)) return parseMultiple(cursor, start, sign);
  if (amount.kind !== 'string') throw cursor.unexpected("an amount in single quotes, as in INTERVAL '5' SECOND", []);
  cursor.take();
  refuseUnitInQuotes(cursor, start);
  const qualifier = parseIntervalQualifier(cursor);
  const span = cursor.spanFrom(start);
  const type = intervalType(qualifier);
  const value = sign * intervalValue(amount.text, qualifier, span) + 0;
  const isArgument = startsArgument && [',', ')', 'DEFINE'].includes(cursor.token.key);
  if (type === 'INTERVAL_DAY_TIME' && qualifier.precision > MOST_PRECISION && !isArgument) {
    const suggestion = value >= 0 ? intervalText(value) : undefined;
    const message = `Flink allows an interval's unit at most ${MOST_PRECISION} digits here. Write ${suggestion ?? 'it in a larger unit'}.`;
    throw scriptFault('invalid', message, span, suggestion);
  }
  return { kind: 'interval', type, value, span };
}
