import { DAY, HOUR, MINUTE, SECOND, civilFromDays, floorMod } from './calendar';
import { formatDecimal } from './decimal';
import type { Exact } from './exact';
import { formatDouble, formatFloat } from './floats';
import { checkLength } from './limits';
import { millisOf, nanosOf } from './timestamp';
import { INT, type SqlType } from './types';
import type { Row, Value } from './value';
import { toLocal } from './zone';

/** As Flink's SQL client prints a cell; null for NULL. */
export function formatValue(value: Value, type: SqlType, zone: string): string | null {
  return value === null ? null : valueText(value, type, zone, (bytes) => `x'${formatHex(bytes)}'`);
}

/** Printing and casting to text differ only in how they show bytes. */
export function valueText(value: Value, type: SqlType, zone: string, bytesText: (bytes: Uint8Array) => string): string {
  if (value === null) return 'NULL';
  switch (type.kind) {
    case 'BOOLEAN':
      return value ? 'TRUE' : 'FALSE';
    case 'FLOAT':
      return formatFloat(value as number);
    case 'DOUBLE':
      return formatDouble(value as number);
    case 'DECIMAL':
      return formatDecimal(value as Exact, type.scale);
    case 'BINARY':
    case 'VARBINARY':
      return bytesText(value as Uint8Array);
    case 'DATE':
      return formatDate(value as number);
    case 'TIME':
      return formatTime(value as number, 0);
    case 'TIMESTAMP':
      return formatTimestamp(millisOf(value), type.precision, nanosOf(value));
    case 'TIMESTAMP_LTZ':
      return formatTimestamp(toLocal(millisOf(value), zone), type.precision, nanosOf(value));
    case 'INTERVAL_DAY_TIME': {
      const size = Math.abs(value as number);
      return `${(value as number) < 0 ? '-' : '+'}${Math.floor(size / DAY)} ${formatTime(size % DAY, 3)}`;
    }
    case 'INTERVAL_YEAR_MONTH': {
      const size = Math.abs(value as number);
      return `${(value as number) < 0 ? '-' : '+'}${Math.floor(size / 12)}-${pad(size % 12, 2)}`;
    }
    case 'ARRAY':
      return `[${listText(value as Row, (element) => valueText(element, type.element, zone, bytesText))}]`;
    case 'MAP':
    case 'MULTISET': {
      const types = type.kind === 'MAP' ? [type.key, type.value] : [type.element, INT];
      const entryText = (entry: Row): string =>
        entry.map((part, at) => valueText(part, types[at], zone, bytesText)).join('=');
      return `{${listText(value as Row[], entryText)}}`;
    }
    case 'ROW': {
      const nameAt = (at: number): string => (type.className === undefined ? '' : `${type.fields[at].name}=`);
      return `(${listText(value as Row, (cell, at) => nameAt(at) + valueText(cell, type.fields[at].type, zone, bytesText))})`;
    }
    default:
      return String(value);
  }
}

/** Nested arrays can share their parts, so a small value may have a huge text. */
export function listText<Item>(
  items: readonly Item[],
  textOf: (item: Item, index: number) => string,
  separator = ', ',
): string {
  let text = '';
  items.forEach((item, at) => checkLength((text += (at > 0 ? separator : '') + textOf(item, at)).length));
  return text;
}

export function pad(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

export function formatHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  return `${year < 0 ? '-' : ''}${pad(Math.abs(year), 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

function formatTime(millisOfDay: number, precision: number, nanos = 0): string {
  const [hour, minute] = [Math.floor(millisOfDay / HOUR), Math.floor(millisOfDay / MINUTE) % 60];
  const clock = `${pad(hour, 2)}:${pad(minute, 2)}:${pad(Math.floor(millisOfDay / SECOND) % 60, 2)}`;
  if (precision === 0) return clock;
  return `${clock}.${(pad(millisOfDay % SECOND, 3) + (precision > 3 ? pad(nanos, 6) : '')).slice(0, precision)}`;
}

/** `2024-11-01 02:15:30.000`, from milliseconds on the clock to be shown. */
export function formatTimestamp(millis: number, precision = 3, nanos = 0): string {
  return `${formatDate(Math.floor(millis / DAY))} ${formatTime(floorMod(millis, DAY), precision, nanos)}`;
}
