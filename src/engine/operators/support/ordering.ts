import type { SortKey } from '../../../plan/nodes';
import { comparatorFor, type Comparator } from '../../../values/compare';
import { keyOf } from '../../../values/key';
import type { Field } from '../../../values/types';
import { newRow, type Row, type Value } from '../../../values/value';

export type RowOrder = (first: Row, second: Row) => number;

/** Orders the values of the key's column. */
export function valueOrder({ index, descending, nullsFirst }: SortKey, columns: Field[]): Comparator {
  const compare = comparatorFor(columns[index].type);
  const nullSign = nullsFirst ? -1 : 1;
  return (a, b) => {
    if (a === null) return b === null ? 0 : nullSign;
    if (b === null) return -nullSign;
    return descending ? compare(b, a) : compare(a, b);
  };
}

export function rowOrder(keys: SortKey[], columns: Field[]): RowOrder {
  const orders = keys.map((key): RowOrder => {
    const order = valueOrder(key, columns);
    const { index } = key;
    return (first, second) => order(first[index], second[index]);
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
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  return a.length === b.length && keyOf(a) === keyOf(b);
}

/** As Flink's change detection has it: NULL equals NULL, and NaN equals nothing. */
export function sameRow(first: Row, second: Row): boolean {
  for (let index = 0; index < first.length; index++) if (!sameValue(first[index], second[index])) return false;
  return true;
}

export function pick(row: Row, columns: readonly number[]): Row {
  const picked = newRow(columns.length);
  for (let index = 0; index < columns.length; index++) picked[index] = row[columns[index]];
  return picked;
}

/** `concat` is several times slower on rows this short. */
export function joinRows(first: Row, second: Row): Value[] {
  const row = newRow(first.length + second.length);
  for (let index = 0; index < first.length; index++) row[index] = first[index];
  for (let index = 0; index < second.length; index++) row[first.length + index] = second[index];
  return row;
}
