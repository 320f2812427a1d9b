import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatDuration } from '../../../values/duration';
import { delayRange, notchFor } from '../../session/delay-range';
import { parseDurationEntry } from '../../ui/fields';

describe('parseDurationEntry', () => {
  it.each([
    ['0', 0],
    ['1.5 min', 90_000],
    ['1,5s', 1500],
    [' 4m11S ', 251_000],
    ['2 hours', 7_200_000],
  ])('reads %j', (text, millis) => expect(parseDurationEntry(text)).toBe(millis));

  it.each(['', '5', '-1 s', '1 fortnight', '1 s 5', '1,000 ms', '9'.repeat(30) + ' d'])('refuses %j', (text) =>
    expect(parseDurationEntry(text)).toBeUndefined(),
  );

  it('reads whatever the field shows', () => {
    fc.assert(
      fc.property(fc.nat(), (millis) => parseDurationEntry(formatDuration(millis)) === millis),
      { seed: 1 },
    );
  });
});

describe('delayRange', () => {
  const rangeOf = (time, source = time.map(() => 0)) =>
    delayRange({ records: { count: time.length, time, source } }, 0);

  it('reaches past the worst disorder of its own table, to a round length', () => {
    expect(rangeOf([0, 240_000, NaN, 0, -1e9], [0, 0, 0, 0, 1])).toBe(300_000);
  });

  it('gives rows in order a share of their span, and no rows ten seconds', () => {
    expect([rangeOf([0, 3_600_000]), rangeOf([])]).toEqual([900_000, 10_000]);
  });

  it('ends on a notch, so that a drag can reach its end and no further', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 2 ** 31 - 1 }), (disorder) => {
        const range = rangeOf([disorder, 0]);
        return range > disorder && range % notchFor(range) === 0;
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
