import { formatDecimal } from '../../values/decimal';
import type { Exact } from '../../values/exact';
import { formatDouble, formatFloat } from '../../values/floats';
import { formatTimestamp, formatValue } from '../../values/format';
import { millisOf, nanosOf } from '../../values/timestamp';
import { INT, isInteger, isInterval, isText, partsOf, type SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';
import { decodeText } from '../functions/charsets';
import { RawJson, type Json } from './document';

export function hasJsonForm(type: SqlType): boolean {
  if ((type.kind === 'MAP' || type.kind === 'MULTISET') && !isText(partsOf(type)[0])) return false;
  return !isInterval(type) && type.kind !== 'DATE' && type.kind !== 'TIME' && partsOf(type).every(hasJsonForm);
}

/** A SQL value as Flink's JSON functions write it. */
export function jsonOf(value: Value, type: SqlType): Json {
  if (value === null) return null;
  if (isInteger(type)) return new RawJson(String(value));
  switch (type.kind) {
    case 'BOOLEAN':
      return value as boolean;
    case 'FLOAT':
    case 'DOUBLE': {
      const text = (type.kind === 'FLOAT' ? formatFloat : formatDouble)(value as number);
      return Number.isFinite(value) ? new RawJson(text) : text;
    }
    case 'DECIMAL':
      return new RawJson(shortestDecimal(formatDecimal(value as Exact, type.scale)));
    case 'BINARY':
    case 'VARBINARY':
      return btoa(decodeText(value as Uint8Array, 'ISO-8859-1'));
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      return isoText(value, type.kind === 'TIMESTAMP_LTZ');
    case 'ARRAY':
      return (value as Row).map((element) => jsonOf(element, type.element));
    case 'MAP':
    case 'MULTISET': {
      const memberType = type.kind === 'MAP' ? type.value : INT;
      return new Map((value as Row[]).map(([key, member]) => [String(key), jsonOf(member, memberType)]));
    }
    case 'ROW':
      return new Map(type.fields.map((field, at) => [field.name, jsonOf((value as Row)[at], field.type)]));
    default:
      return formatValue(value, type, 'UTC');
  }
}

/** Without trailing zeros, in Java's notation: 1.50 is 1.5, and 100.00 is 1E+2. */
function shortestDecimal(text: string): string {
  const trimmed = text.includes('.') ? text.replace(/\.?0*$/, '') : text;
  const match = /^(-?)([1-9])(\d*?)(0+)$/.exec(trimmed);
  if (!match) return trimmed;
  const [, sign, first, rest, zeros] = match;
  return `${sign}${first}${rest && `.${rest}`}E+${rest.length + zeros.length}`;
}

/** Java leaves out zeros in groups of three, and the seconds of a local time when they are zero too. */
function isoText(timestamp: Value, instant: boolean): string {
  const text = formatTimestamp(millisOf(timestamp), 9, nanosOf(timestamp))
    .replace(' ', 'T')
    .replace(/\.?(000)+$/, '');
  return instant ? `${text}Z` : text.replace(/:00$/, '');
}
