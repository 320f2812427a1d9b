import { isShown } from '../model/model';
import { glyphOf } from '../paint/glyphs';
import { placeLabel, spotsAround } from '../paint/labels';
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

/** Where a dragged record would land. */
export const dragLayer: Layer = (painter, scene, labels) => {
  const { dragged, palette, radius, unit, model, plot } = scene;
  if (!dragged || !isShown(model, dragged.record)) return;
  const from = markOf(scene, dragged.record);
  const [x, y] = [scene.x(dragged.time), markOf(scene, dragged.target).y];
  const inTime = dragged.target === dragged.record;
  const guide = { stroke: palette.focus, opacity: 0.5 };
  painter.line(inTime ? [x, plot.top, x, plot.bottom] : [plot.left, y, plot.right, y], guide);
  painter.line([from.x, from.y, x, y], { ...guide, width: 1.5, dash: [3, 3] });
  painter.stamp(glyphOf('dot', palette.focus, palette.surface, radius + 1), x, y);
  const text = inTime
    ? model.text.time(dragged.time)
    : `arrives ${dragged.target < dragged.record ? 'before' : 'after'} this row`;
  const look = { size: 11 * unit, bold: true, colour: palette.surface, fill: palette.focus };
  placeLabel(painter, labels, [[text]], look, () => [[x, y - radius - 8, 0.5, 1], ...spotsAround(x, y, radius + 8)]);
};
