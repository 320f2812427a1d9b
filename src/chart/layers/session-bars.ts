import { recordsOf } from '../../trace/lineage';
import { paneStateAt } from '../model/pane-state';
import { glyphOf } from '../paint/glyphs';
import { placeLabel, type Spot } from '../paint/labels';
import { progressOf } from '../scene/frame';
import { markOf } from '../scene/marks';
import type { Layer } from '../scene/scene';

/** Each of several keys' sessions as a bar that spans it, with a stem from each of its records. */
export const sessionBarsLayer: Layer = (painter, scene, labels) => {
  const { model, unit, step } = scene;
  const { panes, records } = model.trace;
  for (const { bar, box, pane, colour, fired, lit } of scene.shapes) {
    if (!bar) continue;
    for (const record of recordsOf(model.trace, panes.origin[pane])) {
      if (records.step[record] > step || records.step[record] === panes.step[pane]) continue;
      const { x, y } = markOf(scene, record);
      const stem = [x, y, x, y < box.top ? box.top : box.bottom];
      painter.line(stem, { stroke: colour, width: (lit ? 2 : 1.25) * unit, opacity: 0.7 });
      labels.avoid(stem);
    }
    labels.block(box);
    const landed = progressOf(scene, panes.step[pane], 'land');
    const outline = { stroke: colour, width: (lit ? 2 : 1.1) * unit };
    painter.rect(box, { fill: colour, opacity: (0.05 + 0.25 * fired + (lit ? 0.1 : 0)) * landed }, 3);
    if (fired < 1) painter.rect(box, { ...outline, dash: [4 * unit, 3 * unit], opacity: (1 - fired) * landed }, 3);
    if (fired === 0) continue;
    painter.rect(box, { ...outline, opacity: fired * (lit ? 1 : 0.6) }, 3);
    if (!lit && panes.firedStep[pane] !== step) continue;
    // Down to where the watermark passed its end.
    const firedAt = scene.edgeOf(Math.min(panes.firedStep[pane], step));
    painter.line([box.right, box.bottom, box.right, firedAt], { ...outline, opacity: fired });
    painter.stamp(glyphOf('square', colour, scene.palette.surface, 2.75 * unit), box.right, firedAt, fired);
    labels.cover([box.right, box.bottom, box.right, firedAt]);
  }
};

/** A bar has its row to itself, so its key, state and result go at its end. */
export const sessionLabelsLayer: Layer = (painter, scene, labels) => {
  const { model, unit, palette } = scene;
  if (scene.bare || scene.rowHeight < 11 * unit) return;
  const known = scene.phases.land < 1 ? scene.step - 1 : scene.step;
  for (const { bar, box, group, colour, fired } of scene.shapes) {
    const summary = bar && paneStateAt(model, group, known).summary;
    if (!summary) continue;
    const look = { size: 10.5 * unit, bold: true, colour, halo: palette.surface };
    const y = (box.top + box.bottom) / 2;
    const wordings = [[`${fired > 0.5 ? 'fired' : 'open'} · ${summary}`], [summary]];
    const ends: Spot[] = [
      [box.right + 4, y, 0, 0.5],
      [box.left - scene.radius - 3, y, 1, 0.5],
    ];
    if (!placeLabel(painter, labels, wordings, { ...look, offTrail: true }, () => ends))
      placeLabel(painter, labels, wordings.slice(1), look, () => ends);
  }
};
