import type { SortKey } from '../../plan/nodes';
import { comparatorFor, type Comparator } from '../../values/compare';
import type { Field } from '../../values/types';
import type { Row } from '../../values/value';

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
