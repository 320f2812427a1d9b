import { isShown } from '../model/model';
import { glyphOf } from '../paint/glyphs';
import { placeLabel, spotsAround } from '../paint/labels';
import { markOf } from '../scene/marks';
import type { Layer } from '../scene/scene';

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
    : `arrives ${dragged.target < dragged.record ? 'before' : 'after'} this record`;
  const look = { size: 11 * unit, bold: true, colour: palette.surface, fill: palette.focus };
  placeLabel(painter, labels, [[text]], look, () => [[x, y - radius - 8, 0.5, 1], ...spotsAround(x, y, radius + 8)]);
};
