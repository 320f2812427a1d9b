import { DAY, SECOND, floorMod } from './calendar';
import { numberCaster } from './cast-numbers';
import { parseDecimal } from './decimal';
import { UnplacedError } from './fault';
import { valueText } from './format';
import { checkLength } from './limits';
import { integerParser, parseBoolean, parseDate, parseDouble, parseTime, parseTimestamp } from './parse-text';
import { millisOf, nanosOf, timestampValue } from './timestamp';
import { bareTypeName } from './type-names';
import {
  INT,
  MAX_LENGTH,
  isBinary,
  isDateTime,
  isInteger,
  isInterval,
  isNumeric,
  isText,
  isTimestamp,
  partsOf,
  sameType,
  type SqlType,
  type TypeOf,
} from './types';
import { characterCount, fromUtf8, sliceCharacters, toUtf8 } from './utf8';
import type { Row, Value } from './value';
import { toInstant, toLocal } from './zone';

export type Caster = (value: Value) => Value;

const unchanged: Caster = (value) => value;

/** Flink's CAST. NULL stays NULL; a value that cannot be cast throws an UnplacedError, as does a pair of types. */
export function casterFor(from: SqlType, to: SqlType, zone: string): Caster {
  const cast = findCaster(from, to, zone);
  if (!cast) throw new UnplacedError(`${bareTypeName(from)} cannot be cast to ${bareTypeName(to)}.`, 'invalid');
  return cast === unchanged ? cast : (value) => (value === null ? null : cast(value));
}

/** Whether CAST accepts the pair. */
export function canCast(from: SqlType, to: SqlType): boolean {
  return findCaster(from, to, 'UTC') !== undefined;
}

/** Whether every value keeps its form, so that the cast has nothing to do. */
export function isFreeCast(from: SqlType, to: SqlType): boolean {
  return findCaster(from, to, 'UTC') === unchanged;
}

function findCaster(from: SqlType, to: SqlType, zone: string): Caster | undefined {
  if (from.kind === 'NULL' || sameType(from, to)) return unchanged;
  if (from.kind === 'VARIANT') return undefined;
  if (isText(to)) return textCaster(from, to, zone);
  if (isBinary(to)) return bytesCaster(from, to);
  if (isText(from)) return readingCaster(to, zone);
  if (isInteger(from) && to.kind === 'BIGINT') return unchanged;
  if (isNumeric(from) && isNumeric(to)) return numberCaster(from, to);
  if (from.kind === 'BOOLEAN' && isNumeric(to)) {
    const cast = numberCaster(INT, to);
    return (value) => cast(value ? 1 : 0);
  }
  if (isNumeric(from) && to.kind === 'BOOLEAN') return (value) => value !== 0;

  if (isInteger(from) && isInterval(to)) return Number;
  if (isDateTime(from) && isDateTime(to)) return timeCaster(from, to, zone);
  return from.kind === to.kind ? compositeCaster(from, to, zone) : undefined;
}

function textCaster(from: SqlType, to: TypeOf<'CHAR' | 'VARCHAR'>, zone: string): Caster {
  if (isText(from) && to.kind === 'VARCHAR' && from.length <= to.length) return unchanged;
  if (to.length === MAX_LENGTH && to.kind === 'VARCHAR') return (value) => valueText(value, from, zone, fromUtf8);
  return (value) => {
    const text = sliceCharacters(valueText(value, from, zone, fromUtf8), 0, to.length);
    return to.kind === 'CHAR' ? text + ' '.repeat(checkLength(to.length) - characterCount(text)) : text;
  };
}

function bytesCaster(from: SqlType, to: TypeOf<'BINARY' | 'VARBINARY'>): Caster | undefined {
  if (!isText(from) && !isBinary(from)) return undefined;
  return (value) => {
    const bytes = (typeof value === 'string' ? toUtf8(value) : (value as Uint8Array)).subarray(0, to.length);
    if (to.kind === 'VARBINARY') return bytes;
    const padded = new Uint8Array(checkLength(to.length));
    padded.set(bytes);
    return padded;
  };
}

function readingCaster(to: SqlType, zone: string): Caster | undefined {
  const read = readerFor(to, zone);
  if (!read) return undefined;
  return (value) => {
    const text = value as string;
    const result = read(isNumeric(to) || to.kind === 'TIME' ? text.trim() : text);
    if (result !== undefined) return result;
    throw new UnplacedError(
      `'${text.length > 60 ? `${text.slice(0, 60)}…` : text}' is not a valid ${bareTypeName(to)}.`,
    );
  };
}

function readerFor(to: SqlType, zone: string): ((text: string) => Value | undefined) | undefined {
  if (isInteger(to)) return integerParser(to.kind);
  switch (to.kind) {
    case 'BOOLEAN':
      return parseBoolean;
    case 'DOUBLE':
      return parseDouble;
    case 'FLOAT':
      return (text) => {
        const value = parseDouble(text);
        return value && Math.fround(value);
      };
    case 'DECIMAL':
      return (text) => parseDecimal(text, to.precision, to.scale) ?? undefined;
    case 'DATE':
      return parseDate;
    case 'TIME':
      return (text) => {
        const millis = parseTime(text);
        return millis && cutMillis(millis, 0);
      };
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      return (text) => {
        const local = parseTimestamp(text);
        if (!local) return undefined;
        const millis = to.kind === 'TIMESTAMP' ? local.millis : toInstant(local.millis, zone);
        return timestampValue(millis, local.nanos, to.precision);
      };
    default:
      return undefined;
  }
}

function timeCaster(from: SqlType, to: SqlType, zone: string): Caster | undefined {
  if (from.kind === 'TIME' && to.kind === 'TIME') return unchanged;
  if (isTimestamp(from) && isTimestamp(to) && from.kind === to.kind) {
    if (from.precision <= to.precision && from.precision > 3 === to.precision > 3) return unchanged;
    return (value) => timestampValue(cutMillis(millisOf(value), to.precision), nanosOf(value), to.precision);
  }
  const localOf = (value: Value): number => {
    if (from.kind === 'DATE') return (value as number) * DAY;
    return from.kind === 'TIMESTAMP_LTZ' ? toLocal(millisOf(value), zone) : millisOf(value);
  };
  if (isTimestamp(to)) {
    const toZone = to.kind === 'TIMESTAMP' ? 'UTC' : zone;
    return (value) =>
      timestampValue(cutMillis(toInstant(localOf(value), toZone), to.precision), nanosOf(value), to.precision);
  }
  if (!isTimestamp(from)) return undefined;
  const cut = from.kind === 'TIMESTAMP' ? Math.trunc : Math.floor;
  if (to.kind === 'TIME') return (value) => floorMod(cut(localOf(value) / SECOND) * SECOND, DAY);
  return (value) => cut(localOf(value) / DAY) + 0;
}

/** Flink cuts towards 1970, so an earlier time becomes later; so does its date, unless it is a TIMESTAMP_LTZ. */
function cutMillis(millis: number, precision: number): number {
  return precision >= 3 ? millis : millis - (millis % 10 ** (3 - precision));
}

function compositeCaster(from: SqlType, to: SqlType, zone: string): Caster | undefined {
  const [sources, targets] = [partsOf(from), partsOf(to)];
  if (sources.length !== targets.length || !sources.every((part, at) => canCast(part, targets[at]))) return undefined;
  const casts = sources.map((part, at) => casterFor(part, targets[at], zone));
  if (casts.every((cast) => cast === unchanged)) return unchanged;
  if (to.kind === 'ARRAY') return (value) => (value as Row).map((element) => casts[0](element));
  const castParts = (parts: Value): Row => (parts as Row).map((part, at) => (casts[at] ?? unchanged)(part));
  return to.kind === 'ROW' ? castParts : (value) => (value as Row).map(castParts);
}
