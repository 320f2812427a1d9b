import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findStretches, TimeAxis, type Interval } from './time-axis';

const MINUTE = 60_000;
const DAY = 86_400_000;
const points = (...times: number[]): Interval[] => times.map((time) => [time, time]);
const minutes = (from: number, count: number) => Array.from({ length: count }, (_, index) => from + index * MINUTE);

describe('findStretches', () => {
  it('leaves evenly spread times in one stretch', () => {
    expect(findStretches(points(...minutes(0, 10)))).toEqual([[0, 9 * MINUTE]]);
  });

  it('breaks at a 28-day gap', () => {
    expect(findStretches(points(...minutes(28 * DAY, 5), ...minutes(0, 5)))).toEqual([
      [0, 4 * MINUTE],
      [28 * DAY, 28 * DAY + 4 * MINUTE],
    ]);
  });

  it('sets apart an outlier on each side, though neither gap outweighs the other', () => {
    expect(findStretches(points(-900 * DAY, ...minutes(0, 8), 1000 * DAY))).toHaveLength(3);
  });

  it('keeps a pause that squashes nothing', () => {
    expect(findStretches(points(...minutes(0, 6), 15 * MINUTE))).toHaveLength(1);
  });

  it('takes three uneven times as they are', () => {
    expect(findStretches(points(0, 1000, 10_000))).toHaveLength(1);
  });

  it('gives up an empty stretch when that leaves many windows room for their results', () => {
    const windows = [0, 1, 2, 3, 4, 8].map((index): Interval => [index * MINUTE, (index + 1) * MINUTE]);
    expect(findStretches(windows)).toHaveLength(1);
    expect(findStretches(windows, MINUTE)).toEqual([
      [0, 5 * MINUTE],
      [8 * MINUTE, 9 * MINUTE],
    ]);
  });

  it('never breaks inside a window', () => {
    expect(findStretches([...points(...minutes(0, 8), DAY - 1), [0, DAY]])).toEqual([[0, DAY]]);
  });
});

describe('TimeAxis', () => {
  it('gives most of the room to the records, and little to an outlier', () => {
    const axis = new TimeAxis(findStretches(points(...minutes(0, 11), 3650 * DAY)));
    expect(axis.shareOf(10 * MINUTE) - axis.shareOf(0)).toBeGreaterThan(0.75);
  });

  it('keeps any times in order, inside the axis, and can undo itself', () => {
    const time = fc.oneof(fc.integer({ min: 0, max: 100_000 }), fc.integer({ min: 0, max: 4e12 }));
    fc.assert(
      fc.property(fc.uniqueArray(time, { minLength: 1 }), (times) => {
        const axis = new TimeAxis(findStretches(points(...times)));
        let before = 0;
        for (const each of times.toSorted((a, b) => a - b)) {
          const share = axis.shareOf(each);
          expect(share).toBeGreaterThan(before);
          expect(share).toBeLessThan(1);
          expect(axis.timeAt(share)).toBeCloseTo(each, 1);
          before = share;
        }
      }),
      { seed: 1 },
    );
  });
});
