/** What a stand-in gives when the user has written no body for it. */
import type { UserFunction } from '../../sql/user-function';
import { canCast, casterFor } from '../../values/cast';
import { counted } from '../../values/counts';
import { FaultError, UnplacedError } from '../../values/fault';
import { formatValue } from '../../values/format';
import { BIGINT, INT, isNumeric, isText, isTimestamp, type SqlType, STRING, timestampType } from '../../values/types';
import type { Value } from '../../values/value';
import { DEFAULT_START_TIME } from '../../scenario/scenario';

export interface Likeness {
  name: string;
  kind: UserFunction['kind'];
  returns: SqlType;
  /** Text that is compared or parsed further on must not be marked, or no row would get through. */
  passesText: boolean;
  /** What a filter wants it to be. */
  wanted?: string;
}

interface Argument {
  value: Value;
  type: SqlType;
}

const MILLIS = timestampType(3);
/** Below this an epoch time counts seconds, and from a thousand times a thousand of it, microseconds. */
const LEAST_MILLIS = 1e11;

function cast({ value, type }: Argument, to: SqlType, zone: string): Value {
  if (value === null || !canCast(type, to)) return null;
  try {
    return casterFor(type, to, zone)(value);
  } catch (error) {
    if (error instanceof UnplacedError || error instanceof FaultError) return null;
    throw error;
  }
}

/** Epoch milliseconds of a time in any of its usual forms. */
function millisOf(argument: Argument, zone: string): Value {
  const { value, type } = argument;
  const isEpoch = isNumeric(type) || (typeof value === 'string' && /^\d+$/.test(value));
  const count = isEpoch ? cast(argument, BIGINT, zone) : null;
  if (count !== null) {
    const size = Math.abs(Number(count));
    return Math.floor(Number(count) * (size < LEAST_MILLIS ? 1000 : size < 1000 * LEAST_MILLIS ? 1 : 0.001));
  }
  if (typeof value !== 'string') return isTimestamp(type) ? cast(argument, { ...type, precision: 3 }, zone) : null;
  return cast({ value: value.replace('T', ' ').replace(/Z$/, ''), type }, MILLIS, zone);
}

function first(args: Argument[], convert: (argument: Argument) => Value): Value {
  return args.map(convert).find((value) => value !== null) ?? null;
}

function resultOf(type: SqlType, args: Argument[], text: string, zone: string): Value {
  const inner = (part: SqlType): Value => resultOf(part, args, text, zone);
  if (isText(type)) return text;
  if (isNumeric(type)) {
    const number = first(args, (each) =>
      isTimestamp(each.type) ? cast({ value: millisOf(each, zone), type: BIGINT }, type, zone) : cast(each, type, zone),
    );
    const time = type.kind === 'BIGINT' ? first(args, (each) => millisOf(each, zone)) : null;
    return number ?? time ?? cast({ value: 1, type: INT }, type, zone);
  }
  switch (type.kind) {
    case 'BOOLEAN':
      return true;
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
    case 'DATE':
    case 'TIME': {
      const value = first(args, (each) => millisOf(each, zone)) ?? DEFAULT_START_TIME;
      return cast({ value, type: isTimestamp(type) ? { ...type, precision: 3 } : MILLIS }, type, zone);
    }
    case 'ROW':
      return type.fields.map((field) => inner(field.type));
    case 'ARRAY':
      return [inner(type.element)];
    case 'MAP':
      return [[inner(type.key), inner(type.value)]];
    default:
      return cast({ value: text, type: STRING }, type, zone);
  }
}

/** Text reads as the call, such as `geohash(52.5, 13.4)`. Any other type is made from the first argument that fits. */
export function likeliest({ name, kind, returns, passesText, wanted }: Likeness): UserFunction['prepare'] {
  return (types, zone) => {
    const constant = wanted === undefined ? null : cast({ value: wanted, type: STRING }, returns, zone);
    return (rows) => {
      if (constant !== null || rows.length === 0) return constant;
      const args = types.map((type, at) => ({ type, value: rows[rows.length - 1][at] }));
      const texts = args.map(({ value, type }) => formatValue(value, type, zone));
      const marked = `${name}(${kind === 'aggregate' ? counted(rows.length, 'row') : texts.map((text) => text ?? 'NULL').join(', ')})`;
      return resultOf(returns, args, (passesText ? texts.at(0) : undefined) ?? marked, zone);
    };
  };
}

/** The same, in words. */
export function describeResult({ name, kind, returns, passesText, wanted }: Likeness): string {
  const argument = kind === 'aggregate' ? "its last row's argument" : 'its argument';
  if (kind === 'table') return 'gives one row for each call';
  if (wanted !== undefined) return `always gives ${wanted}, which its filter asks for`;
  if (returns.kind === 'BOOLEAN') return 'always gives TRUE';
  if (isText(returns) && !passesText) return `gives the text ${name}(…)`;
  return `passes on ${argument}`;
}
