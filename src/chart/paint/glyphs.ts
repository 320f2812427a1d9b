import { Fate } from '../../trace/vocabulary';
import type { Palette } from '../palette';
import type { Glyph } from './painter';

export type Shape = 'dot' | 'square' | 'diamond' | 'half' | 'dash' | 'cross' | 'ring' | 'left' | 'right';

const made = new Map<string, Glyph>();

/** The same arguments give the same object, so that a backend can keep its sprite. */
export function glyphOf(shape: Shape, colour: string, surface: string, wantedRadius: number): Glyph {
  const radius = Math.round(wantedRadius * 4) / 4;
  const key = `${shape}${colour}${surface}${radius}`;
  const glyph = made.get(key) ?? { reach: radius * 1.4 + 2.5, parts: partsOf(shape, colour, surface, radius) };
  made.set(key, glyph);
  return glyph;
}

/** The shape and colour of every fate but `onTime`, whose colour tells tables, partitions or keys apart. */
export function lookOf(fate: Fate, palette: Palette): [Shape, string] | undefined {
  if (fate === Fate.behind) return ['diamond', palette.behind];
  if (fate === Fate.missedSome) return ['half', palette.behind];
  if (fate === Fate.filtered) return ['dash', palette.unused];
  return fate === Fate.dropped ? ['cross', palette.drop] : undefined;
}

function partsOf(shape: Shape, colour: string, surface: string, r: number): Glyph['parts'] {
  // Specks lose their rims, which would eat into their neighbours.
  const rim = r < 3.5 ? 0 : 2;
  const solid = (path: string): Glyph['parts'] => [
    ...(rim ? [{ path, style: { stroke: surface, width: rim } }] : []),
    { path, style: { fill: colour } },
  ];
  const circle = (size: number): string =>
    `M${-size} 0a${size} ${size} 0 1 0 ${2 * size} 0a${size} ${size} 0 1 0 ${-2 * size} 0Z`;
  const diamond = (size: number): string => `M0 ${-size}L${size} 0L0 ${size}L${-size} 0Z`;
  const thin = Math.max(1, r / 4);
  switch (shape) {
    case 'dot':
      return solid(circle(r));
    case 'square':
      return solid(`M${-r * 0.9} ${-r * 0.9}h${r * 1.8}v${r * 1.8}h${-r * 1.8}Z`);
    case 'diamond':
      return solid(diamond(r * 1.3));
    case 'half':
      return [
        { path: diamond(r * 1.25), style: { fill: surface, stroke: colour, width: thin * 1.1 } },
        { path: `M0 ${-r * 1.25}L${r * 1.25} 0L0 ${r * 1.25}Z`, style: { fill: colour } },
      ];
    case 'dash':
      if (r < 3) return solid(circle(r));
      return [
        ...solid(circle(r * 0.95)),
        { path: `M${-r / 2} 0H${r / 2}`, style: { stroke: surface, width: thin * 1.2 } },
      ];
    case 'cross': {
      const arm = r * 0.85;
      const path = `M${-arm} ${-arm}L${arm} ${arm}M${arm} ${-arm}L${-arm} ${arm}`;
      const width = Math.max(1.5, r * 0.52);
      return [
        ...(rim ? [{ path, style: { stroke: surface, width: width + rim } }] : []),
        { path, style: { stroke: colour, width } },
      ];
    }
    case 'ring':
      return r < 2.5
        ? [{ path: circle(r * 0.75), style: { fill: colour, opacity: 0.45 } }]
        : [{ path: circle(r * 0.88), style: { fill: surface, stroke: colour, width: thin } }];
    case 'left':
      return solid(`M${-r} 0L${r * 0.7} ${-r}V${r}Z`);
    case 'right':
      return solid(`M${r} 0L${-r * 0.7} ${-r}V${r}Z`);
  }
}
