import { expect, test } from 'vitest';
import { dropClusters } from './drop-clusters';

const at = (steps) => ({
  count: steps.length,
  step: Int32Array.from(steps),
  record: Int32Array.from(steps, (step) => step - 1),
});

test('drops that lie close together are one cluster', () => {
  expect(dropClusters(at([100, 110, 150, 5000, 9000, 9001]), 10_000)).toEqual([
    { count: 3, record: 149, step: 150 },
    { count: 1, record: 4999, step: 5000 },
    { count: 2, record: 9000, step: 9001 },
  ]);
  expect(dropClusters(at([100, 5000]), 10_000, (record) => record > 100)).toHaveLength(1);
});

test('a steady drizzle is cut up', () => {
  expect(dropClusters(at(Array.from({ length: 1000 }, (_, index) => 1 + index * 10)), 10_000)).toHaveLength(20);
});
