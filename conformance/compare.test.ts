import { describe, expect, test } from 'vitest';
import { differences } from './compare';

/** Each burst is a list of rows such as '+I a'; burst n comes out at clock n. */
function answer(bursts, { type = 'STRING', ...job } = {}) {
  const changelog = bursts.flatMap((rows, burst) =>
    rows.map((row) => ({ clock: burst, burst, op: row.slice(0, 2), cells: [row.slice(3)] })),
  );
  return { jobs: [{ outputs: [{ name: 'query 1', columns: [{ name: 'x', type }], changelog }], late: 0, ...job }] };
}

const agree = (flink, ours, order = 'exact', unsupported = false) =>
  differences(flink, ours, { order, unsupported }).length === 0;

const FLINK = answer([['+I a', '+I b'], ['+I c']]);

describe.each([
  ['the same rows', [['+I a', '+I b'], ['+I c']], [true, true, true]],
  ['a swap within a burst', [['+I b', '+I a'], ['+I c']], [false, true, true]],
  ['a swap across bursts', [['+I a', '+I c'], ['+I b']], [false, false, true]],
  ['a row that comes later', [['+I a', '+I b'], [], ['+I c']], [false, false, true]],
  ['a row given and taken back', [['+I a', '+I b'], ['+I c'], ['+I d', '-D d']], [false, false, true]],
  ['a retraction of nothing', [['+I a', '+I b'], ['+I c'], ['-D d']], [false, false, false]],
  ['a missing row', [['+I a', '+I b']], [false, false, false]],
  ['a row too many', [['+I a', '+I b'], ['+I c'], ['+I c']], [false, false, false]],
])('%s', (_, bursts, verdicts) => {
  test('under exact, burst and final order', () => {
    expect(['exact', 'burst', 'final'].map((order) => agree(FLINK, answer(bursts), order))).toEqual(verdicts);
  });
});

test('types, failures and late counts are compared', () => {
  expect(agree(answer([]), answer([], { type: 'STRING NOT NULL' }))).toBe(false);
  expect(agree(answer([]), answer([], { failure: 'x' }))).toBe(false);
  expect(agree(answer([], { failure: 'x' }), answer([], { failure: 'y' }))).toBe(true);
  expect(agree(answer([], { late: 2 }), answer([], { late: 1 }))).toBe(false);
});

test('lacking something never passes for refusing it as Flink does', () => {
  const [refused, lacking] = [
    { refused: 'no', jobs: [] },
    { unsupported: 'not yet', jobs: [] },
  ];
  expect(agree(refused, refused)).toBe(true);
  expect(agree(refused, lacking)).toBe(false);
  expect(agree(FLINK, lacking)).toBe(false);
  expect(agree(FLINK, lacking, 'exact', true)).toBe(true);
  expect(agree(FLINK, FLINK, 'exact', true)).toBe(false);
});
