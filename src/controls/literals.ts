import type { TableColumn } from '../plan/table';
import type { Expression } from '../sql/ast';
import { replacing, rewriting, type TextEdit } from '../sql/edits/text-edit';
import { quoteString } from '../sql/quote';
import { casterFor } from '../values/cast';
import { UnplacedError } from '../values/fault';
import { formatValue } from '../values/format';
import { millisOf } from '../values/timestamp';
import { bareTypeName } from '../values/type-names';
import {
  isComposite,
  isDateTime,
  isInterval,
  isNumeric,
  isText,
  isTimestamp,
  type SqlType,
  STRING,
  timestampLtzType,
} from '../values/types';
import type { Value } from '../values/value';
import { toInstant, toLocal } from '../values/zone';

/** What a user typed into a cell, as a value of its column. */
export function valueFromText(text: string | null, { name, type }: TableColumn, zone: string): Value {
  if (text === null && !type.nullable) throw new UnplacedError(`${name} is NOT NULL.`, 'invalid');
  if (text === null || isText(type)) return text;
  if (isComposite(type) || isInterval(type))
    throw new UnplacedError(`${name} is ${bareTypeName(type)}. Edit it in the script.`, 'invalid');
  const misfit = new UnplacedError(`${name} is ${bareTypeName(type)}, and '${text}' does not fit that.`, 'invalid');
  let value: Value;
  try {
    value = casterFor(STRING, type, zone)(isTimestamp(type) ? text.trim().replace('T', ' ') : text.trim());
  } catch (error) {
    throw error instanceof UnplacedError ? misfit : error;
  }
  if (value === null) throw misfit;
  const kept = formatValue(value, type, zone) ?? '';
  if (saysTheSame(text.trim(), kept, type)) return value;
  throw new UnplacedError(`${misfit.message} It would become ${kept}.`, 'invalid');
}

/** CAST rounds, cuts digits off, and moves a time that does not exist, such as 30 February, to one that does. */
function saysTheSame(typed: string, kept: string, type: SqlType): boolean {
  if (isDateTime(type)) {
    const [ours, theirs] = [typed, kept].map((text) => text.match(/\.?\d+/g)?.map(Number) ?? []);
    return ours.every((field, index) => field === (theirs[index] ?? 0));
  }
  if (type.kind === 'FLOAT' || type.kind === 'DOUBLE') return /\d/.test(kept) === /\d/.test(typed);
  if (!isNumeric(type)) return true;
  const digitsOf = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return digitsOf(typed) === digitsOf(kept);
}

function timeText(value: Value, type: SqlType, zone: string, old = ''): string {
  const text = formatValue(value, type, zone) ?? '';
  return old.includes('.') ? text : text.replace(/\.0+$/, '');
}

/** In the hour that the clocks repeat, a time of day names only the first of its two instants. */
function isAmbiguous(value: Value, type: SqlType, zone: string): boolean {
  return type.kind === 'TIMESTAMP_LTZ' && toInstant(toLocal(millisOf(value), zone), zone) !== millisOf(value);
}

/** SQL that an INSERT into a column of this type takes as it is. */
export function literalOf(value: Value, type: SqlType, zone: string): string {
  if (value === null) return `CAST(NULL AS ${bareTypeName(type)})`;
  if (typeof value === 'string') return quoteString(value);
  if (isAmbiguous(value, type, zone)) return `TO_TIMESTAMP_LTZ(${millisOf(value)}, 3)`;
  if (isDateTime(type))
    return `${isTimestamp(type) ? 'TIMESTAMP' : type.kind} ${quoteString(timeText(value, type, zone))}`;
  const text = formatValue(value, type, zone) ?? '';
  if (!isNumeric(type)) return text;
  const isPlain = type.kind !== 'TINYINT' && type.kind !== 'SMALLINT' && /^-?[\d.]+$/.test(text);
  return isPlain ? text : `CAST(${/\d/.test(text) ? text : quoteString(text)} AS ${type.kind})`;
}

/** Keeps the way in which the cell writes its time, where that can say the new one. */
function restyledTime(old: Expression, value: Value, type: SqlType, zone: string): TextEdit | undefined {
  if (old.kind === 'call' && old.name === 'TO_TIMESTAMP_LTZ' && type.kind === 'TIMESTAMP_LTZ') {
    const [amount, digits] = old.args;
    const perUnit = digits?.kind === 'number' && digits.text === '0' ? 1000 : 1;
    const fits = amount.kind === 'number' && millisOf(value) % perUnit === 0;
    return fits
      ? replacing(amount.span, String(millisOf(value) / perUnit))
      : replacing(old.span, `TO_TIMESTAMP_LTZ(${millisOf(value)}, 3)`);
  }
  if (isAmbiguous(value, type, zone)) return undefined;
  if (old.kind === 'datetime')
    return replacing(old.span, `TIMESTAMP ${quoteString(timeText(value, type, zone, old.text))}`);
  const isParsed = old.kind === 'call' && old.name === 'TO_TIMESTAMP' && old.args.length === 1;
  const isCast = old.kind === 'cast' && isTimestamp(old.to.type) && old.to.type.precision >= 3;
  const text = isParsed ? old.args[0] : isCast ? old.operand : undefined;
  return text?.kind === 'string'
    ? replacing(text.span, quoteString(timeText(value, type, zone, text.value)))
    : undefined;
}

export function cellEdit(script: string, old: Expression, value: Value, type: SqlType, zone: string): TextEdit {
  const restyled = value !== null && isTimestamp(type) ? restyledTime(old, value, type, zone) : undefined;
  return restyled ?? rewriting(script, old.span, literalOf(value, type, zone));
}

/** For the cells of a table's first row. */
export function plainValue(type: SqlType, startTime: number, zone: string): Value {
  if (isText(type)) return 'a';
  if (type.kind === 'BOOLEAN') return true;
  if (isNumeric(type)) return casterFor(STRING, type, zone)('0');
  return isDateTime(type) ? casterFor(timestampLtzType(3), type, zone)(startTime) : null;
}
