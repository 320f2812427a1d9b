import { expect, test } from 'vitest';
import { gifFrames } from './gif-frames';

test.each([0, 1, 40, 41, 200, 201, 1_000_000])(
  'a run of %i steps plays from start to end in a bounded number of frames',
  (last) => {
    const steps = gifFrames(last).map(({ step }) => step);
    expect([steps[0], steps.at(-1)]).toEqual([0, last]);
    expect(steps.length).toBeLessThanOrEqual(201);
    expect(steps.filter(Number.isInteger)).toHaveLength(Math.min(last, 200) + 1);
  },
);
