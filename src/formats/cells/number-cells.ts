import { parseDecimal } from '../../values/decimal';
import { wrapperFor, type INTEGER_BITS } from '../../values/exact';
import { CellError, once, type CellReader, type ColumnContext, type Judge } from '../column-context';
import { cellText, type Cell } from '../sheet';

export type DecimalMark = 'point' | 'comma';

export const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,5})?$/;
/** 1.234 and 1,234: a fraction in one country, a thousand in the next. */
export const ONE_GROUP = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const REGIONAL: Record<DecimalMark, RegExp> = {
  point: /^[-+]?(?:[1-9]\d{0,2}(?:[, '’]\d{3})+|\d+|(?=\.\d))(?:\.\d*)?(?:[eE][-+]?\d{1,5})?$/,
  comma: /^[-+]?(?:[1-9]\d{0,2}(?:[. '’]\d{3})+|\d+|(?=,\d))(?:,\d*)?(?:[eE][-+]?\d{1,5})?$/,
};
const NOT_FINITE = /^([-+]?)(?:(nan)|inf|infinity)$/i;

/** Before or after a number, as a spreadsheet's format for money puts it. */
const CURRENCY_SIGN = /(?<=^-?)\p{Sc} ?(?=-?\d)|(?<=\d) ?\p{Sc}$/u;

/** Full-width digits, no-break spaces and the typographic minus become their ASCII forms, and a currency sign goes. */
export function tidy(text: string): string {
  return text.normalize('NFKC').trim().replace('−', '-').replace(CURRENCY_SIGN, '');
}

/** The marks under which the text is a number. */
export function marksThatFit(text: string): DecimalMark[] {
  const tidied = tidy(text);
  return (['point', 'comma'] as const).filter((mark) => REGIONAL[mark].test(tidied));
}

function provenMark(text: string): DecimalMark | undefined {
  const marks = /[.,]/.test(text) ? marksThatFit(text) : [];
  return marks.length === 1 ? marks[0] : undefined;
}

/**
 * Finds a column such as 950, 1.234, 12.500, and gives its separator. Those are thousands: a program that pads
 * fractions would have written 950.000, and one that does not would have written 12.5.
 */
function thousandsJudge(): Judge<string> {
  const seen: { bare?: boolean; separator?: string }[] = [];
  return (text, column) => {
    const found = (seen[column] ??= {});
    if (/^-?[1-9]\d{0,2}$/.test(text)) found.bare = true;
    else if (text.endsWith('0') && ONE_GROUP.test(text)) found.separator = text.at(-4);
    return found.bare ? found.separator : undefined;
  };
}

/** In a column of whole numbers, 1.234 can only be a thousand. 2.000 could still be two. */
function separatorInWholeNumber(text: string): string | undefined {
  return ONE_GROUP.test(text) && !text.endsWith('000') ? text.at(-4) : undefined;
}

export interface MarkVerdict {
  /** Absent when nothing speaks for either. */
  mark?: DecimalMark;
  /** The user or one of the numbers settles it. */
  isCertain: boolean;
  /** Something speaks against reading 1.234 as a fraction, but not enough. */
  isDoubtful?: boolean;
}

/** Which mark starts the decimals in a column. It costs up to a few passes over the file. */
export function decimalMarkOf(
  context: Pick<ColumnContext, 'answers' | 'sheet' | 'survey'>,
  isWhole: boolean,
): MarkVerdict {
  const certain = context.answers.decimalMark ?? context.survey(provenMark, 'file');
  if (certain) return { mark: certain, isCertain: true };
  const { suggestsDecimalComma = false } = context.sheet;
  const separator =
    context.survey(thousandsJudge(), 'file') ??
    (isWhole ? context.survey(separatorInWholeNumber, 'column') : undefined);
  if (separator === (suggestsDecimalComma ? '.' : ',')) {
    return { mark: suggestsDecimalComma ? 'comma' : 'point', isCertain: false };
  }
  return { isCertain: false, isDoubtful: suggestsDecimalComma || separator !== undefined };
}

/** A number without separators, and with a decimal point. */
export function plainForm(text: string, mark: DecimalMark): string {
  return mark === 'point' ? text.replace(/[,\s'’]/g, '') : text.replace(/[.\s'’]/g, '').replace(',', '.');
}

/** Gives a cell's number in the plain form, 1234.5, however the file's region writes it. */
function plainNumberReader(context: ColumnContext, isWhole = false): (cell: Cell) => string {
  const verdict = once(() => decimalMarkOf(context, isWhole));
  const markFor = (cell: Cell, text: string): DecimalMark | undefined => {
    const { mark, isCertain, isDoubtful } = verdict();
    const answer = mark ?? (text.includes(',') ? undefined : 'point');
    // JSON has no regional numbers, so one in quotes needs no remark.
    if (!isCertain && answer && context.sheet.format === 'delimited') {
      const reading = mark ? 'was read as thousands' : 'was read as a fraction, not as thousands';
      context.assume(cell, reading, { question: 'decimalMark', answer, isDoubtful });
    }
    return answer;
  };
  return (cell) => {
    if (typeof cell === 'string' && PLAIN_NUMBER.test(cell) && !ONE_GROUP.test(cell)) return cell;
    const text = tidy(cellText(cell));
    if (typeof cell !== 'string' && PLAIN_NUMBER.test(text)) return text;
    const marks = marksThatFit(text);
    if (marks.length === 0) throw new CellError(cell, 'is not a number.');
    if (/\p{Sc}/u.test(cellText(cell))) context.remark(cell, 'was read without its currency sign');
    const mark = /[.,]/.test(text) ? markFor(cell, text) : 'point';
    if (!mark) {
      const readings = `${text.replace(',', '.')} or ${text.replace(',', '')}`;
      const complaint = `is ambiguous: it could be ${readings}, and no other number in the file settles it.`;
      throw new CellError(cell, `${complaint} Write it without the comma.`, 'decimalMark');
    }
    if (!marks.includes(mark)) throw new CellError(cell, `does not fit the decimal ${mark} that this file uses.`);
    return plainForm(text, mark);
  };
}

/** The value of up to 15 bare digits, which is most cells of most files; NaN for anything else. */
function bareDigits(text: string): number {
  let value = text.length > 0 && text.length <= 15 ? 0 : NaN;
  for (let at = 0; at < text.length; at += 1) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** How many digits follow the point, without trailing zeros. */
function decimalPlaces(plain: string): number {
  const [, whole, fraction = '', exponent = '0'] = /^[-+]?(\d*)(?:\.(\d*))?(?:[eE](.+))?$/.exec(plain) ?? ['', ''];
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === '0') end -= 1;
  return end === 0 ? 0 : Math.max(0, end - whole.length - Number(exponent));
}

export function integerReader(kind: keyof typeof INTEGER_BITS, context: ColumnContext): CellReader {
  const plainNumber = plainNumberReader(context, true);
  const wrap = wrapperFor(kind);
  return (cell) => {
    const quick = typeof cell === 'string' ? bareDigits(cell) : cell;
    if (typeof quick === 'number' && Number.isSafeInteger(quick) && wrap(quick) === quick) return quick + 0;
    const plain = plainNumber(cell);
    if (decimalPlaces(plain) > 0) throw new CellError(cell, `is not a whole number, as ${kind} must be.`);
    const value = parseDecimal(plain, 38, 0);
    if (value === null || value === undefined || wrap(value) !== value) {
      throw new CellError(cell, `is out of range for ${kind}.`);
    }
    return value;
  };
}

export function floatReader(kind: 'FLOAT' | 'DOUBLE', context: ColumnContext): CellReader {
  const plainNumber = plainNumberReader(context);
  return (cell) => {
    const text = typeof cell === 'number' ? '' : cellText(cell);
    const special = text.charCodeAt(text.length - 1) > 57 && NOT_FINITE.exec(text);
    if (special) return special[2] ? NaN : Number(`${special[1]}Infinity`);
    const double = typeof cell === 'number' ? cell : Number(plainNumber(cell));
    const value = kind === 'FLOAT' ? Math.fround(double) : double;
    if (!Number.isFinite(value)) throw new CellError(cell, `is out of range for ${kind}.`);
    return value;
  };
}

export function decimalReader(precision: number, scale: number, context: ColumnContext): CellReader {
  const plainNumber = plainNumberReader(context);
  const name = `DECIMAL(${precision}, ${scale})`;
  return (cell) => {
    const plain = plainNumber(cell);
    const value = parseDecimal(plain, precision, scale);
    if (value === null || value === undefined) throw new CellError(cell, `has too many digits for ${name}.`);
    const point = plain.indexOf('.');
    const mayBeRounded = (point >= 0 && plain.length - point - 1 > scale) || /e/i.test(plain);
    if (mayBeRounded && decimalPlaces(plain) > scale) context.remark(cell, `was rounded to fit ${name}`);
    return value;
  };
}
