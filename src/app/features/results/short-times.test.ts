import { expect, it } from 'vitest';
import { shorteningOf } from './short-times';

const columns = ['TIMESTAMP', 'TIMESTAMP_LTZ', 'VARCHAR'].map((kind) => ({ name: kind, type: { kind } }));

function shown(...rows) {
  const { caption, cuts } = shorteningOf(columns, rows);
  return [caption, ...rows[0].map((text, column) => text.slice(cuts[column][0], text.length - cuts[column][1]))];
}

it('cuts the shared date, and the fraction of a column that has only zeros there', () => {
  expect(
    shown(
      ['2026-03-02 12:00:00.000', '2026-03-02 12:05:00.000', '2020-01-01 00:00:00.000'],
      [null, '2026-03-02 12:04:59.999', 'text'],
    ),
  ).toEqual(['Times on 2026-03-02', '12:00:00', '12:05:00.000', '2020-01-01 00:00:00.000']);
});

it('goes by the clock across midnight, but not over a whole day', () => {
  expect(shown(['2026-03-02 23:00:00.000', '2026-03-03 00:00:00'])).toEqual([
    'From 2026-03-02 on',
    '23:00:00',
    '00:00:00',
  ]);
  expect(shown(['2026-03-02 00:00:00.000', '2026-03-03 00:00:00'])).toEqual([
    'Dates in 2026',
    '03-02 00:00',
    '03-03 00:00',
  ]);
});

it('keeps years that differ', () => {
  expect(shown(['1970-01-21 10:00:05.000', '2026-03-03 00:00:00.500'])).toEqual([
    undefined,
    '1970-01-21 10:00:05',
    '2026-03-03 00:00:00.500',
  ]);
});
