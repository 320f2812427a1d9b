import type { SortKey } from '../../../plan/nodes';
import { comparatorFor } from '../../../values/compare';
import { keyOf } from '../../../values/key';
import type { Field } from '../../../values/types';
import type { Row, Value } from '../../../values/value';

export type RowOrder = (first: Row, second: Row) => number;

export function rowOrder(keys: SortKey[], columns: Field[]): RowOrder {
  const orders = keys.map(({ index, descending, nullsFirst }): RowOrder => {
    const compare = comparatorFor(columns[index].type);
    const nullSign = nullsFirst ? -1 : 1;
    return (first, second) => {
      const a = first[index];
      const b = second[index];
      if (a === null) return b === null ? 0 : nullSign;
      if (b === null) return -nullSign;
      return descending ? compare(b, a) : compare(a, b);
    };
  });
  if (orders.length === 1) return orders[0];
  return (first, second) => {
    for (const order of orders) {
      const sign = order(first, second);
      if (sign !== 0) return sign;
    }
    return 0;
  };
}

function sameValue(a: Value, b: Value): boolean {
  return (
    a === b || (typeof a === 'object' && typeof b === 'object' && a !== null && b !== null && keyOf(a) === keyOf(b))
  );
}

/** As Flink's change detection has it: NULL equals NULL, and NaN equals nothing. */
export function sameRow(first: Row, second: Row): boolean {
  for (let index = 0; index < first.length; index++) if (!sameValue(first[index], second[index])) return false;
  return true;
}

export function pick(row: Row, columns: readonly number[]): Row {
  return columns.map((column) => row[column]);
}

/** `concat` is several times slower on rows this short. */
export function joinRows(first: Row, second: Row): Value[] {
  const row = new Array<Value>(first.length + second.length);
  for (let index = 0; index < first.length; index++) row[index] = first[index];
  for (let index = 0; index < second.length; index++) row[first.length + index] = second[index];
  return row;
}
