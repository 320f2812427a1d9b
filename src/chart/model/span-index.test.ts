import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SpanIndex } from './span-index';

it('finds what a search of everything finds', () => {
  const spans = fc.array(fc.tuple(fc.nat(1000), fc.nat(200)), { maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(spans, fc.nat(1000), fc.nat(100), (unsorted, from, length) => {
      const sorted = unsorted.toSorted((a, b) => a[0] - b[0]).map(([start, lasts]) => [start, start + lasts]);
      const index = new SpanIndex(
        sorted.map(([start]) => start),
        sorted.map(([, end]) => end),
      );
      const touching = sorted.flatMap(([start, end], i) => (start <= from + length && end >= from ? [i] : []));
      expect(index.within(from, from + length, 1000)).toEqual(touching);
    }),
    { seed: 1 },
  );
});

it('thins a crowd across the whole range', () => {
  const starts = Array.from({ length: 100_000 }, (_, i) => i);
  const found = new SpanIndex(starts, starts).within(0, 100_000, 100);
  expect(found.length).toBeLessThanOrEqual(100);
  expect(found[0]).toBeLessThan(2000);
  expect(found.at(-1)).toBeGreaterThan(98_000);
});
