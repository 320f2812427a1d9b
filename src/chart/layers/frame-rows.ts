import { recordsOf } from '../../trace/lineage';
import type { Remark } from '../../trace/trace';
import { counted } from '../../values/counts';
import { placeLabel, spotsAround } from '../paint/labels';
import { around } from '../paint/painter';
import { markOf, type Mark } from '../scene/marks';
import type { Layer, Scene } from '../scene/scene';

const MOST_ROWS = 40;

/** A highlighter's stroke through the records that one row's result was worked out from, as an OVER frame's are. */
export const frameRowsLayer: Layer = (painter, scene) => {
  const marks = frameInFocus(scene)?.marks;
  if (!marks) return;
  const { palette, radius, unit } = scene;
  const reach = radius + 4.5 * unit;
  painter.line(
    marks.flatMap(({ x, y }) => [x, y]),
    { stroke: palette.pane, width: 8 * unit, opacity: 0.2 },
  );
  for (const { x, y } of marks) painter.rect(around(x, y, reach), { fill: palette.pane, opacity: 0.3 }, reach);
};

export const frameCaptionLayer: Layer = (painter, scene, labels) => {
  const frame = frameInFocus(scene);
  if (!frame) return;
  const { x, y } = frame.marks[frame.marks.length - 1];
  const look = { size: 10.5 * scene.unit, bold: true, colour: scene.palette.pane, halo: scene.palette.surface };
  const gap = scene.radius + 5 * scene.unit;
  placeLabel(painter, labels, [[`frame: ${counted(frame.size, 'record')}`]], look, () => [
    [x, y - gap, 0, 1],
    [x + gap, y - gap, 0, 1],
    ...spotsAround(x, y, gap, 'left'),
  ]);
};

/** The frame of the record in focus, or else of the latest result. Only its last few marks are given, in time order. */
function frameInFocus(scene: Scene): { marks: Mark[]; size: number } | undefined {
  const { model, hovered, selection } = scene;
  if (scene.bare || model.remarks.size === 0 || scene.rowHeight < 11 * scene.unit) return undefined;
  const known = scene.phases.fire < 1 ? scene.step - 1 : scene.step;
  const resultOf = (record: number): Remark | undefined =>
    model.remarks.get(record)?.findLast(({ basis, step }) => basis !== undefined && step <= known);
  const { time } = model.trace.records;
  const picked = [hovered, selection].find((each) => each?.kind === 'record');
  const result = picked
    ? resultOf(picked.record)
    : scene.marks
        .flatMap(({ record }) => resultOf(record) ?? [])
        .sort((a, b) => a.step - b.step || time[a.origin] - time[b.origin])
        .at(-1);
  if (result?.basis === undefined || (selection && !picked)) return undefined;
  const records = recordsOf(model.trace, result.basis).sort((a, b) => time[a] - time[b] || a - b);
  return { marks: records.slice(-MOST_ROWS).map((record) => markOf(scene, record)), size: records.length };
}
