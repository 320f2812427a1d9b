import { casterFor } from '../../values/cast';
import { UnplacedError } from '../../values/fault';
import { formatValue } from '../../values/format';
import { typeName } from '../../values/type-names';
import { MAX_LENGTH, type Field, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { millisOf } from '../topics/table-rows';

const TEXT: SqlType = { kind: 'VARCHAR', length: MAX_LENGTH, nullable: true };
const NUMBER: SqlType = { kind: 'DOUBLE', nullable: true };
const NUMERIC = ['TINYINT', 'SMALLINT', 'INT', 'BIGINT', 'FLOAT', 'DOUBLE', 'DECIMAL'];

function isTimestamp(type: SqlType): type is SqlType & { kind: 'TIMESTAMP' | 'TIMESTAMP_LTZ' } {
  return type.kind === 'TIMESTAMP' || type.kind === 'TIMESTAMP_LTZ';
}

/** Numbers stay numbers, timestamps become epoch milliseconds, and the rest is text as Flink prints it. */
export function toJs(value: Value, type: SqlType, zone: string): string | number | boolean | null {
  if (value === null || typeof value === 'boolean') return value;
  if (isTimestamp(type)) return millisOf(value);
  if (type.kind === 'DECIMAL') return Number(formatValue(value, type, zone));
  return NUMERIC.includes(type.kind) ? Number(value) : formatValue(value, type, zone);
}

export function fromJs({ name, type }: Field, zone: string): (value: unknown) => Value {
  return (value) => {
    if (value === null) return null;
    if (typeof value === 'number' && isTimestamp(type)) {
      return casterFor({ ...type, precision: 3 }, type, zone)(Math.floor(value));
    }
    if (typeof value === 'number' && NUMERIC.includes(type.kind)) return casterFor(NUMBER, type, zone)(value);
    if (typeof value !== 'object' && !['ARRAY', 'MULTISET', 'MAP', 'ROW'].includes(type.kind)) {
      return casterFor(TEXT, type, zone)(String(value));
    }
    throw new UnplacedError(`The field ${name} must be ${typeName(type)}, but it is ${JSON.stringify(value)}.`);
  };
}
