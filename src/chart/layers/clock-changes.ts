import { range } from 'd3';
import { clockChangeBetween, type ClockChange } from '../../trace/clock-change';
import type { Model } from '../model/model';
import { placeLabel } from '../paint/labels';
import type { Layer } from '../scene/scene';

/** Each stretch of the axis is searched in this many pieces, since two changes in one would cancel out. */
const PIECES = 8;
const known = new WeakMap<Model['domain'], ClockChange[]>();

/** Where daylight saving makes the axis repeat or skip an hour. */
export const clockChangesLayer: Layer = (painter, scene, labels) => {
  const { plot, palette, unit } = scene;
  for (const { time, name } of scene.bare ? [] : changesOf(scene.model)) {
    const x = scene.x(time);
    if (x < plot.left || x > plot.right) continue;
    painter.line([x, plot.top, x, plot.bottom], { stroke: palette.muted, dash: [6, 3] });
    const look = { size: 10.5 * unit, colour: palette.muted, fill: palette.surface, stroke: palette.muted };
    placeLabel(painter, labels, [[name]], look, () => [
      [x, plot.top + 2, 0.5, 0],
      [x, plot.top + 2, 0, 0],
      [x, plot.bottom - 2, 0.5, 1],
      [x, plot.bottom - 2, 1, 1],
    ]);
  }
};

function changesOf({ domain, text }: Model): ClockChange[] {
  const changes =
    known.get(domain) ??
    domain.flatMap(([from, to]) => {
      const edge = (piece: number): number => from + ((to - from) * piece) / PIECES;
      return range(PIECES).flatMap((piece) => clockChangeBetween(text, edge(piece), edge(piece + 1)) ?? []);
    });
  known.set(domain, changes);
  return changes;
}
