import { placeLabel } from '../paint/labels';
import type { Layer } from '../scene/scene';

/** The playhead: all above it has happened. */
export const nowLayer: Layer = (painter, { plot, palette, nowY }) => {
  const y = Math.round(nowY) + 0.5;
  painter.line([plot.left, y, plot.right, y], { stroke: palette.muted, opacity: 0.55 });
};

export const nowLabelLayer: Layer = (painter, { plot, palette, nowY, unit, bare }, labels) => {
  if (bare || nowY < plot.top || nowY > plot.bottom) return;
  const look = { size: 11 * unit, colour: palette.muted, halo: palette.surface };
  placeLabel(painter, labels, [['now']], look, () => [
    [plot.right, nowY + 2, 1, 0],
    [plot.right - 30 * unit, nowY + 2, 1, 0],
    [plot.right, nowY - 2, 1, 1],
    [plot.left + 3, nowY + 2, 0, 0],
  ]);
};
