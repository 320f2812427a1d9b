import { formatDecimal } from '../../values/decimal';
import type { Exact } from '../../values/exact';
import { formatDouble } from '../../values/floats';
import { formatTimestamp, formatValue } from '../../values/format';
import { millisOf, nanosOf } from '../../values/timestamp';
import { INT, isInteger, isInterval, isText, partsOf, type SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';
import { decodeText } from '../functions/charsets';
import { RawJson, canonicalNumber, type Json } from './document';

export function hasJsonForm(type: SqlType): boolean {
  if ((type.kind === 'MAP' || type.kind === 'MULTISET') && !isText(partsOf(type)[0])) return false;
  return !isInterval(type) && !['DATE', 'TIME', 'VARIANT'].includes(type.kind) && partsOf(type).every(hasJsonForm);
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
      const text = formatDouble(value as number);
      return Number.isFinite(value) ? new RawJson(canonicalNumber(text)) : text;
    }
    case 'DECIMAL':
      return new RawJson(canonicalNumber(formatDecimal(value as Exact, type.scale)));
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

/** The fraction of a local time has no trailing zeros; that of an instant loses them in threes. */
function isoText(timestamp: Value, instant: boolean): string {
  const text = formatTimestamp(millisOf(timestamp), 9, nanosOf(timestamp)).replace(' ', 'T');
  return instant ? `${text.replace(/\.?(000)+$/, '')}Z` : text.replace(/\.?0+$/, '');
}
