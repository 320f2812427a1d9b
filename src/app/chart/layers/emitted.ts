import { countUpTo, rangeAt } from '../../../trace/lookup';
import { progressOf } from '../scene/frame';
import type { Layer } from '../scene/scene';
import { counted } from '../wording';

/** In the right margin, the rows that each step sent to the output. */
export const emittedLayer: Layer = (painter, scene) => {
  const { plot, palette, unit, model, lit } = scene;
  if (scene.bare || scene.narrow) return;
  const output = model.trace.outputs[model.fates.output];
  const left = plot.right + 7 * unit;
  painter.text('output', left + 10 * unit, plot.top - 9 * unit, { size: 10.5 * unit, colour: palette.muted });
  const end = countUpTo(output, Math.min(scene.step, scene.last));
  let row = countUpTo(output, scene.first - 1);
  while (row < end) {
    const step = output.step[row];
    const y = scene.rowHeight < 12 * unit ? scene.edgeOf(step) : scene.middleOf(step);
    // Steps too close for a label each are counted together.
    const lastSharing = Math.min(scene.step, Math.max(step, scene.rows.stepAt(scene.positionAt(y + 12 * unit)) - 1));
    const next = Math.min(end, rangeAt(output, scene.rowHeight < 16 * unit ? lastSharing : step)[1]);
    const count = next - row;
    let picked = false;
    for (let each = row; lit && each < Math.min(next, row + 500); each++) picked ||= lit.rows.has(each);
    row = next;
    if (y < plot.top || y > plot.bottom) continue;
    const opacity = progressOf(scene, step, 'fire');
    const x = left - (1 - opacity) * 8;
    const colour = picked || step === scene.step ? palette.pane : palette.muted;
    painter.line([x, y - 3.5 * unit, x + 5.5 * unit, y, x, y + 3.5 * unit], { fill: palette.pane, opacity });
    const text =
      count < 10
        ? counted(count, 'row')
        : count < 10_000
          ? count.toLocaleString('en-US')
          : `${Math.round(count / 1000)}k`;
    painter.text(text, x + 9 * unit, y, { size: 10.5 * unit, colour, bold: picked, opacity });
  }
};
