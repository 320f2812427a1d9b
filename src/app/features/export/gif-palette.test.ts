import { expect, it } from 'vitest';
import { indexerFor, paletteOf } from './gif-palette';

it('keeps a faint fill apart from the ground, among more colours than the palette holds', () => {
  const [ground, fill] = [
    [255, 255, 255],
    [248, 252, 253],
  ];
  const edges = Array.from({ length: 2000 }, (_, index) => [index % 256, (index * 7) % 251, index >> 3]);
  const pixels = [...Array<number[]>(5000).fill(ground), ...Array<number[]>(1000).fill(fill), ...edges];
  const rgba = new Uint8ClampedArray(pixels.flatMap((pixel) => [...pixel, 255]));
  const palette = paletteOf(rgba, 255);
  const indexes = indexerFor(palette)(rgba);
  expect(palette.length).toBeLessThanOrEqual(255);
  expect([0, 4999, 5000, 5999].map((pixel) => palette[indexes[pixel]])).toEqual([ground, ground, fill, fill]);
});
