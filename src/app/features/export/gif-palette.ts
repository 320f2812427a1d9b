import { quantize, type Palette } from 'gifenc';

/** A colour on at least this many pixels is a fill or a line, and no blurred edge. */
const FLAT_PIXELS = 300;

/**
 * The commonest colours exactly, and an approximation of the rest. The quantizer alone sees five or six bits a
 * channel, in which a pane's faint fill is the same as the ground.
 */
export function paletteOf(rgba: Uint8ClampedArray, size: number): Palette {
  const counts = new Map<number, number>();
  for (let at = 0; at < rgba.length; at += 4) {
    const colour = colourAt(rgba, at);
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  const flat = [...counts]
    .filter(([, count]) => count >= FLAT_PIXELS)
    .sort((a, b) => b[1] - a[1])
    .slice(0, size >> 2)
    .map(([colour]) => channelsOf(colour));
  return [...flat, ...quantize(rgba, size - flat.length)];
}

/** Turns pictures into indexes of the palette's nearest colours. */
export function indexerFor(palette: Palette): (rgba: Uint8ClampedArray) => Uint8Array {
  const known = new Map<number, number>();
  const indexOf = (colour: number): number => {
    let index = known.get(colour);
    if (index === undefined) {
      const [red, green, blue] = channelsOf(colour);
      const distances = palette.map(([r, g, b]) => (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2);
      index = distances.indexOf(Math.min(...distances));
      known.set(colour, index);
    }
    return index;
  };
  return (rgba) => {
    const indexes = new Uint8Array(rgba.length / 4);
    let last = -1;
    for (let pixel = 0; pixel < indexes.length; pixel++) {
      const colour = colourAt(rgba, pixel * 4);
      indexes[pixel] = colour === last ? indexes[pixel - 1] : indexOf(colour);
      last = colour;
    }
    return indexes;
  };
}

function colourAt(rgba: Uint8ClampedArray, at: number): number {
  return (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
}

function channelsOf(colour: number): number[] {
  return [colour >> 16, (colour >> 8) & 255, colour & 255];
}
