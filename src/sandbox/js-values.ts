import { millisOrNull } from '../sources/topics/table-rows';
import { casterFor } from '../values/cast';
import { UnplacedError } from '../values/fault';
import { formatValue } from '../values/format';
import { typeName } from '../values/type-names';
import { DOUBLE, STRING, isComposite, isNumeric, isTimestamp, type Field, type SqlType } from '../values/types';
import type { Value } from '../values/value';

/** Numbers stay numbers, timestamps become epoch milliseconds, and the rest is text as Flink prints it. */
export function toJs(value: Value, type: SqlType, zone: string): string | number | boolean | null {
  if (value === null || typeof value === 'boolean') return value;
  if (isTimestamp(type)) return millisOrNull(value);
  if (type.kind === 'DECIMAL') return Number(formatValue(value, type, zone));
  return isNumeric(type) ? Number(value) : formatValue(value, type, zone);
}

export function fromJs({ name, type }: Field, zone: string): (value: unknown) => Value {
  return (value) => {
    if (value === null) return null;
    if (isComposite(type)) {
      throw new UnplacedError(
        `The field ${name} is ${typeName(type)}, but a process function cannot output arrays, maps, multisets or rows. Set it to null, or declare the column as STRING and give it text.`,
      );
    }
    if (typeof value === 'number' && isTimestamp(type)) {
      return casterFor({ ...type, precision: 3 }, type, zone)(Math.floor(value));
    }
    if (typeof value === 'number' && isNumeric(type)) return casterFor(DOUBLE, type, zone)(value);
    if (typeof value !== 'object') return casterFor(STRING, type, zone)(String(value));
    throw new UnplacedError(`The field ${name} must be ${typeName(type)}, but it is ${JSON.stringify(value)}.`);
  };
}
