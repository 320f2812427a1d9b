import type { LegendEntry } from './layers/legend';
import type { Painter } from './paint/painter';
import { estimateWidth } from './paint/text-width';

/** The legend of an exported picture, wrapped to its width. The page has its own, in HTML. */
export function layOutLegend(
  entries: LegendEntry[],
  width: number,
  unit: number,
): { height: number; draw(painter: Painter, top: number, colour: string): void } {
  const font = { size: 11.5 * unit };
  const margin = 16;
  let [x, line] = [margin, 0];
  const places = entries.map(({ name }) => {
    const needed = 20 * unit + estimateWidth(name, font);
    if (x > margin && x + needed > width - margin) [x, line] = [margin, line + 1];
    const place = [x, (line + 0.5) * 20 * unit + 4];
    x += needed + 14 * unit;
    return place;
  });
  return {
    height: (line + 1) * 20 * unit + 10,
    draw: (painter, top, colour) =>
      entries.forEach((entry, index) => {
        const [left, y] = places[index];
        entry.draw(painter, left + 8 * unit, top + y, unit);
        painter.text(entry.name, left + 20 * unit, top + y, { ...font, colour });
      }),
  };
}
