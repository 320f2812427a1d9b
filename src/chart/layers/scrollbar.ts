import { countUpTo } from '../../trace/lookup';
import type { Layer } from '../scene/scene';

/** Which part of the run is in sight, with a red notch wherever records have been dropped. */
export const scrollbarLayer: Layer = (painter, scene) => {
  const { plot, view, rows, palette, model } = scene;
  if (scene.bare || view.bottom - view.top >= rows.total - 0.01) return;
  const height = plot.bottom - plot.top;
  const yOf = (position: number): number => plot.top + Math.min(1, position / rows.total) * height;
  const track = { left: scene.width - 6, right: scene.width - 3, top: plot.top, bottom: plot.bottom };
  painter.rect(track, { fill: palette.grid }, 1.5);
  const top = Math.min(yOf(view.top), plot.bottom - 10);
  painter.rect({ ...track, top, bottom: Math.max(yOf(view.bottom), top + 10) }, { fill: palette.muted }, 1.5);
  const { dropped } = model.fates;
  const end = countUpTo(dropped, scene.step);
  for (let drop = 0; drop < end;) {
    const position = rows.top(dropped.step[drop]);
    const y = yOf(position);
    painter.rect({ left: track.left - 2, right: track.right + 1, top: y, bottom: y + 1.5 }, { fill: palette.drop });
    drop = Math.max(drop + 1, countUpTo(dropped, rows.stepAt(position + (4 * rows.total) / height)));
  }
};
