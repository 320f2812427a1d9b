import { expect, test } from 'vitest';
import { RowStore } from './row-store';

const VALUES = [
  null,
  0,
  -0,
  7,
  -(2 ** 31),
  2 ** 31,
  1.5,
  NaN,
  -Infinity,
  1767268800000,
  2n ** 70n,
  '',
  'a',
  true,
  [1, null],
];

test.each([0, 1, 3, 2000])('rows of %i cells come back as they went in, across chunks', (width) => {
  const count = Math.ceil(280_000 / Math.max(1, width));
  const valueAt = (index, column) => VALUES[(index * 7 + column) % VALUES.length];
  const store = new RowStore(width);
  const row = [];
  for (let index = 0; index < count; index++) {
    for (let column = 0; column < width; column++) row[column] = valueAt(index, column);
    store.push(row);
  }
  const rows = [...store];
  const isRight = (cells, index) =>
    cells.length === width &&
    cells.every(
      (value, column) => Object.is(value, valueAt(index, column)) && Object.is(value, store.cell(index, column)),
    );
  expect([store.length, rows.length, rows.findIndex((cells, index) => !isRight(cells, index))]).toEqual([
    count,
    count,
    -1,
  ]);
});
