import { paneStateAt } from '../model/pane-state';
import { rulerBarOf } from '../scene/ruler';
import type { Layer } from '../scene/scene';

/** Windows that overlap, each as a bar of its own above the plot, with its result. */
export const windowRulerLayer: Layer = (painter, scene) => {
  const { model, palette, unit } = scene;
  const { panes } = model.trace;
  for (const shape of scene.shapes) {
    const box = rulerBarOf(scene, shape);
    if (!box) continue;
    const { colour, fired, lit } = shape;
    painter.rect(box, { fill: palette.surface }, 4);
    painter.rect(box, { fill: colour, opacity: 0.06 + 0.94 * fired }, 4);
    if (fired < 1) painter.rect(box, { stroke: colour, dash: [4, 3] }, 4);
    if (lit) painter.rect(box, { stroke: palette.text, width: 1.5 }, 4);
    const { summary } = paneStateAt(model, shape.group, scene.phases.land < 1 ? scene.step - 1 : scene.step);
    const bounds = model.text.window(panes.start[shape.pane], panes.end[shape.pane]);
    const state = fired > 0.5 ? 'fired' : 'open';
    const font = { size: 10.5 * unit, bold: true };
    const text = [[bounds, state, summary], [bounds, summary], [state, summary], [summary], [state]]
      .map((parts) => parts.filter(Boolean).join(' · '))
      .find((each) => each !== '' && painter.measure(each, font) <= box.right - box.left - 8);
    const style = { ...font, colour: fired > 0.5 ? palette.surface : colour, align: 'center' as const };
    if (text) painter.text(text, (box.left + box.right) / 2, (box.top + box.bottom) / 2, style);
  }
};
