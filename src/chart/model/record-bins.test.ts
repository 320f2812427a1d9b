import { expect, it } from 'vitest';
import { Fate } from '../../trace/vocabulary';
import { RecordBins } from './record-bins';

const COUNT = 100_003;
const time = Float64Array.from({ length: COUNT }, (_, record) => record * 10 - ((record * 7919) % 5000));
const fate = new Uint8Array(COUNT);
fate[54_321] = Fate.dropped;
fate[7] = Fate.unrelated;
time[99_999] = 1e12;
time[12] = NaN;
const bins = new RecordBins(time, fate);

function visited(from: number, to: number, most: number, binCount: number) {
  const records: number[] = [];
  bins.visit(from, to, most, binCount, (record) => records.push(record));
  return records;
}

it('gives every record of a short range, but those of other tables', () => {
  expect(visited(5, 10, 100, 100)).toEqual([5, 6, 8, 9]);
});

it.each([1, 10, 400, 3000])('keeps a lone drop and an outlier among %i bins, and few others', (binCount) => {
  const records = visited(0, COUNT, 0, binCount);
  expect(records).toEqual(expect.arrayContaining([54_321, 99_999]));
  expect(records.length).toBeLessThanOrEqual(7 * (binCount + 1) + 1);
  expect(records.length).toBeGreaterThanOrEqual(binCount / 2);
});

it('has nothing to visit in an empty run', () => {
  const records: number[] = [];
  new RecordBins(new Float64Array(), new Uint8Array()).visit(0, 0, 0, 1, (record) => records.push(record));
  expect(records).toEqual([]);
});
