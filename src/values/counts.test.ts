import { expect, test } from 'vitest';
import { counted, grouped } from './counts';

test.each([
  [0, '0'],
  [999, '999'],
  [1000, '1,000'],
  [360_000, '360,000'],
  [2 ** 31 - 1, '2,147,483,647'],
  [-100, '-100'],
])('%d is written %s', (count, text) => {
  expect(grouped(count)).toBe(text);
});

test('only a count of one takes the singular', () => {
  expect([0, 1, 1200].map((count) => counted(count, 'row'))).toEqual(['0 rows', '1 row', '1,200 rows']);
  expect(counted(2, 'record is', 'records are')).toBe('2 records are');
});
