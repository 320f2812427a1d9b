import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LabelSpace, placeLabel, spotsAround } from './labels';
import { around, overlap, type Box } from './painter';
import { svgPainter } from './svg-painter';

const BOUNDS = { left: 0, top: 0, right: 200, bottom: 100 };

it('takes the next spot when a mark is in the way', () => {
  const space = new LabelSpace(BOUNDS);
  space.block(around(120, 50, 5));
  expect(space.claim(40, 10, spotsAround(100, 50, 8))).toEqual({ left: 52, top: 45, right: 92, bottom: 55 });
});

it('crosses any other line before the trail, and the trail only if it may', () => {
  const space = new LabelSpace(BOUNDS);
  space.avoid([120, 0, 120, 100], true);
  space.avoid([70, 0, 70, 100]);
  const spots = spotsAround(100, 50, 8).slice(0, 2);
  expect(space.claim(40, 10, spots)?.left).toBe(52);
  expect(space.claim(40, 10, spots, true)).toBeUndefined();
  expect(space.claim(40, 10, spots)?.left).toBe(108);
});

it('falls back on a shorter wording, and then on none', () => {
  const painter = svgPainter(200, 100);
  const space = new LabelSpace({ ...BOUNDS, right: 50 });
  const place = () =>
    placeLabel(painter, space, [['a wording far too long'], ['short']], { size: 11, colour: '#000' }, () => [
      [25, 50, 0.5, 0.5],
    ]);
  expect(place()).toBeDefined();
  expect(place()).toBeUndefined();
  expect(painter.finish('').match(/(?<=>)[^<>]+(?=<\/text>)/g)).toEqual(['short']);
});

it('never lets labels collide or leave the bounds', () => {
  const request = fc.tuple(fc.integer({ min: -20, max: 220 }), fc.nat(110), fc.integer({ min: 5, max: 90 }));
  fc.assert(
    fc.property(fc.array(request, { minLength: 5, maxLength: 40 }), (requests) => {
      const space = new LabelSpace(BOUNDS);
      const placed: Box[] = [];
      for (const [x, y, width] of requests) {
        const box = space.claim(width, 14, spotsAround(x, y, 6));
        if (!box) continue;
        expect(placed.filter((other) => overlap(box, other))).toEqual([]);
        expect(box.left >= 0 && box.top >= 0 && box.right <= 200 && box.bottom <= 100).toBe(true);
        placed.push(box);
      }
    }),
    { seed: 1 },
  );
});
