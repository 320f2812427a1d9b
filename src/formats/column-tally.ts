import { unionValue } from './cells/avro-unions';
import { NULL_WORDS } from './cells/cell-readers';
import { ONE_GROUP, PLAIN_NUMBER, marksThatFit, plainForm, tidy, type DecimalMark } from './cells/number-cells';
import { parseMoment, quickMillis } from './cells/time-text';
import { cellText, isObjectCell, type Cell, type JsonRecord } from './sheet';

export type ValueKind = 'boolean' | 'number' | 'date' | 'time' | 'instant' | 'object' | 'text';

/** The most digits before and after the mark. */
export interface Digits {
  whole: number;
  places: number;
}

/** An object with more keys is a map, and one nested deeper stays JSON text. */
const MOST_FIELDS = 100;
const MOST_DEPTH = 5;
/** A column that starts with this much text and nothing else needs no further look. */
const ENOUGH_TEXT = 1000;
const IP_ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)$/;

/** What the cells of one column, or of one field inside it, look like. */
export class ColumnTally {
  total = 0;
  readonly counts: Record<ValueKind, number> = {
    boolean: 0,
    number: 0,
    date: 0,
    time: 0,
    instant: 0,
    object: 0,
    text: 0,
  };
  readonly first: Partial<Record<ValueKind, { text: string; offset: number }>> = {};
  /** Numbers whose size is that of an epoch time between 2001 and 2100. */
  epochs = 0;
  /** Under either decimal mark. They differ once a number has a separator. */
  readonly digits: Record<DecimalMark, Digits> = { point: { whole: 0, places: 0 }, comma: { whole: 0, places: 0 } };
  hasSeparators = false;
  ipAddresses = 0;
  private currency?: string;
  /** Some number has one decimal, and some two that end in a zero: 1.9 and 1.10. */
  readonly versionSigns = { short: false, padded: false };
  /** Undefined once the objects are too varied to be a row. */
  fields: Map<string, ColumnTally> | undefined = new Map();

  /** JSON is typed: it says for itself that "42" is text. */
  constructor(
    readonly isTyped: boolean,
    private readonly offset: () => number,
    private readonly depth = 0,
  ) {}

  add(written: Cell | undefined): void {
    if (this.total >= ENOUGH_TEXT && this.counts.text === this.total && this.epochs === 0) return;
    const cell = typeof written === 'object' ? unionValue(written) : written;
    if (cell === null || cell === undefined) return;
    if (isObjectCell(cell)) return this.addObject(cell);
    const text = Array.isArray(cell) ? '[…]' : this.asNumber(cellText(cell));
    const kind = kindOf(text);
    if (kind === 'text' && NULL_WORDS.test(text)) return;
    if (kind === 'number') this.addNumber(text, typeof cell === 'string');
    const isQuoted = this.isTyped && typeof cell === 'string' && (kind === 'number' || kind === 'boolean');
    this.count(isQuoted ? 'text' : kind, text);
  }

  /** Strips a number of its currency sign, unless that would lose something: the column has had another. */
  private asNumber(text: string): string {
    if (this.isTyped || !/[^ -#%-~]/.test(text) || kindOf(tidy(text)) !== 'number') return text;
    const sign = /\p{Sc}/u.exec(text)?.[0];
    return sign === undefined || sign === (this.currency ??= sign) ? tidy(text) : text;
  }

  private count(kind: ValueKind, text: string): void {
    this.total += 1;
    if (this.counts[kind]++ === 0) this.first[kind] = { text, offset: this.offset() };
  }

  private addObject(object: JsonRecord): void {
    this.count('object', '{…}');
    for (const key in object) {
      if (!this.fields) return;
      let field = this.fields.get(key);
      if (!field) this.fields.set(key, (field = new ColumnTally(this.isTyped, this.offset, this.depth + 1)));
      if (this.fields.size > MOST_FIELDS || this.depth >= MOST_DEPTH) this.fields = undefined;
      else field.add(object[key]);
    }
  }

  private addNumber(text: string, isText: boolean): void {
    const { point, comma } = this.digits;
    if (isText && (!PLAIN_NUMBER.test(text) || ONE_GROUP.test(text)) && /\d/.test(text)) {
      this.hasSeparators = true;
      if (IP_ADDRESS.test(text)) this.ipAddresses += 1;
      for (const mark of marksThatFit(text)) widen(this.digits[mark], plainForm(text, mark));
      return;
    }
    const whole = widen(point, text);
    widen(comma, text);
    if (whole % 3 === 1 && whole >= 10 && whole <= 19 && text[0] >= '1' && text[0] <= '3') this.epochs += 1;
    if (whole > 2 || !isText) return;
    if (text.length === whole + 2) this.versionSigns.short = true;
    else if (text.length === whole + 3 && text.endsWith('0') && !text.endsWith('00')) this.versionSigns.padded = true;
  }
}

/** Makes room for a plain number, and gives its digits before the point. */
function widen(digits: Digits, plain: string): number {
  const point = plain.indexOf('.');
  const whole = point < 0 ? plain.length : point;
  digits.whole = Math.max(digits.whole, whole);
  digits.places = Math.max(digits.places, /[a-z]/i.test(plain) ? Infinity : plain.length - whole - 1);
  return whole;
}

function kindOf(text: string): ValueKind {
  // A leading zero or plus marks a code or a phone number, which a number would change.
  if (PLAIN_NUMBER.test(text)) return /^(?:0\d|\+)/.test(text) ? 'text' : 'number';
  if (!Number.isNaN(quickMillis(text))) return text.endsWith('Z') ? 'instant' : 'time';
  if (/^(?:true|false)$/i.test(text)) return 'boolean';
  if (/^(?:NaN|-?Infinity|-?inf)$/.test(text)) return 'number';
  if (text.length > 60 || !/\d[\s.,/:'’-]+\w/.test(text) || /^\+\d+ /.test(text)) return 'text';
  if (marksThatFit(text).length > 0) return /\p{Sc}/u.test(text) ? 'text' : 'number';
  // 1.2.10 is a version: a date with dots and a short year pads its day and month.
  if (/^(?:\d\.\d\d?|\d\d\.\d)\.\d\d$/.test(text)) return 'text';
  const moment = parseMoment(text, () => 'day-first') ?? parseMoment(text, () => 'month-first');
  if (!moment) return 'text';
  return moment.isInstant ? 'instant' : text.includes(':') ? 'time' : 'date';
}
