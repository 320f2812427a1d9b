import { countUpTo } from '../../trace/lookup';
import type { OutputTrace } from '../../trace/trace';
import { counted, grouped } from '../../values/counts';
import { progressOf } from '../scene/frame';
import type { Layer, Scene } from '../scene/scene';

const CHANGES = ['+I', '−U', '+U', '−D'];
const MOST_ROWS_SEARCHED = 500;

/** The output rows `[from, to)` of one step, or of several that are drawn at the same height. */
interface Batch {
  from: number;
  to: number;
  y: number;
}

/** In the right margin, the rows that each step sent to the output. */
export const emittedLayer: Layer = (painter, scene) => {
  const { plot, palette, unit, model, lit } = scene;
  if (scene.bare || scene.narrow) return;
  const output = model.trace.outputs[model.fates.output];
  const left = plot.right + 7 * unit;
  painter.text('output', left + 10 * unit, plot.top - 9 * unit, { size: 10.5 * unit, colour: palette.muted });
  const batches = batchesOf(scene, output);
  batches.forEach((batch, index) => {
    const { from, to, y } = batch;
    let picked = false;
    for (let row = from; lit && row < Math.min(to, from + MOST_ROWS_SEARCHED); row++) picked ||= lit.rows.has(row);
    const opacity = progressOf(scene, output.step[from], 'fire');
    const x = left - (1 - opacity) * 8;
    const room = Math.min(y - (batches[index - 1]?.y ?? -Infinity), (batches[index + 1]?.y ?? Infinity) - y);
    if (room < 11 * unit) {
      painter.line([x, y, x + (picked ? 14 : 6) * unit, y], {
        stroke: palette.pane,
        width: 1.5,
        opacity: opacity * (picked ? 1 : 0.6),
      });
      return;
    }
    const colour = picked || output.step[from] === scene.step ? palette.pane : palette.muted;
    painter.line([x, y - 3.5 * unit, x + 5.5 * unit, y, x, y + 3.5 * unit], { fill: palette.pane, opacity });
    painter.text(nameOf(output, batch), x + 9 * unit, y, { size: 10.5 * unit, colour, bold: picked, opacity });
  });
};

function batchesOf(scene: Scene, output: OutputTrace): Batch[] {
  const { plot, rows } = scene;
  const batches: Batch[] = [];
  const end = countUpTo(output, Math.min(scene.step, scene.last));
  for (let from = countUpTo(output, scene.first - 1); from < end;) {
    const step = output.step[from];
    const y = scene.middleOf(step);
    const to = Math.min(
      end,
      countUpTo(output, Math.max(step, rows.stepAt(scene.positionAt(y + 3)) - (rows.clock ? 0 : 1))),
    );
    if (y >= plot.top + 3 && y <= plot.bottom) batches.push({ from, to, y });
    from = to;
  }
  return batches;
}

/** A retraction or an update is spelled out; inserts are counted. */
function nameOf(output: OutputTrace, { from, to }: Batch): string {
  const count = to - from;
  const changes = count <= 2 ? [...output.change.subarray(from, to)] : [];
  if (changes.some((change) => change !== 0)) return changes.map((change) => CHANGES[change]).join(' ');
  if (count < 100) return counted(count, 'row');
  return count < 10_000 ? grouped(count) : `${Math.round(count / 1000)}k`;
}
