import { isShown } from '../model/model';
import { around } from '../paint/painter';
import { markOf } from '../scene/marks';
import type { Layer } from '../scene/scene';

const MOST_RINGS = 200;

/** Rings round what is selected, hovered or pointed at by a lesson. */
export const ringsLayer: Layer = (painter, scene, labels) => {
  const { palette, radius, unit, selection, hovered, model } = scene;
  const ring = (record: number, gap: number, width: number, opacity: number): void => {
    if (!isShown(model, record)) return;
    const { x, y } = markOf(scene, record);
    const reach = Math.max(radius, 3) + gap * unit;
    painter.rect(around(x, y, reach), { stroke: palette.focus, width: width * unit, opacity }, reach);
    // Labels must not jump as the pointer passes over, so only a lesson's wide ring takes room.
    if (width > 2) labels.block(around(x, y, reach + (width * unit) / 2 - 1));
  };
  for (const record of scene.highlights?.records?.slice(0, MOST_RINGS) ?? []) ring(record, 6, 6, 0.3);
  if (hovered?.kind === 'record') ring(hovered.record, 4.5, 1.5, 0.6);
  if (selection?.kind === 'record') ring(selection.record, 4.5, 2, 1);
};
