import { clamp } from '../paint/painter';
import { SPECK_ROW } from '../scene/frame';
import type { Layer } from '../scene/scene';
import { headOf, trailOf } from '../scene/trail';

/** The time that the watermark had passed when each row arrived. */
export const groundLayer: Layer = (painter, scene) => {
  const { main } = scene.model.watermarks;
  if (!main) return;
  const trail = trailOf(scene, main);
  const left = scene.plot.left - 8;
  painter.line([left, trail[1], ...trail, left, scene.nowY], {
    fill: scene.palette.watermark,
    opacity: scene.theme === 'dark' ? 0.13 : 0.1,
  });
};

/** The stepped trail, and the dotted line that shows where the watermark stands for what is still to come. */
export const watermarkLayer: Layer = (painter, scene, labels) => {
  const { plot, palette, unit } = scene;
  const { main } = scene.model.watermarks;
  if (!main) return;
  const { x } = headOf(scene, main);
  const trail = trailOf(scene, main);
  const stroke = palette.watermark;
  labels.avoid(trail, true);
  labels.avoid([x, scene.nowY, x, plot.bottom]);
  labels.cover([x, plot.top, x, scene.nowY]);
  painter.line([x, plot.top, x, plot.bottom], { stroke, width: 1.5 * unit, dash: [2 * unit, 4 * unit], opacity: 0.75 });
  if (scene.highlights?.watermark) painter.line(trail, { stroke: palette.focus, width: 9 * unit, opacity: 0.22 });
  painter.line(trail, { stroke, width: (scene.rowHeight < 3 ? 1.75 : 2.5) * unit });
};

/** Where records are a solid band, the trail is drawn again over them. */
export const crowdedWatermarkLayer: Layer = (painter, scene) => {
  const { main } = scene.model.watermarks;
  if (!main || scene.rowHeight >= SPECK_ROW) return;
  const trail = trailOf(scene, main);
  painter.clip(scene.plot, () => painter.line(trail, { stroke: scene.palette.watermark, width: 1.25 * scene.unit }));
};

/** The label that glides above the plot. */
export const watermarkLabelLayer: Layer = (painter, scene) => {
  if (scene.bare) return;
  const { plot, palette, unit, header, model } = scene;
  const { main } = model.watermarks;
  const { x, value } = main ? headOf(scene, main) : { x: -Infinity, value: -Infinity };
  const known = value > -Infinity;
  let text = `watermark ${model.text.time(value)}`;
  if (!known) text = main ? 'no watermark yet' : 'no watermark';
  else if (value === Infinity) text = 'end of input: watermark ∞';
  else if (scene.x(value) < plot.left) text = `← ${text}`;
  else if (scene.x(value) > plot.right) text = `${text} →`;

  const font = { size: 12 * unit, bold: known };
  const width = painter.measure(text, font) + 22 * unit;
  const left = clamp(
    x - width / 2,
    plot.left + (scene.narrow ? 6 : -12),
    Math.min(scene.width - 4, plot.right + 12) - width,
  );
  const box = { left, right: left + width, top: header.pill - 10 * unit, bottom: header.pill + 10 * unit };
  if (x >= plot.left && x <= plot.right)
    painter.line([x, box.bottom - 2, x, plot.top], { stroke: palette.watermark, width: 1.5 * unit });
  if (scene.highlights?.watermark)
    painter.rect(box, { stroke: palette.focus, width: 8 * unit, opacity: 0.3 }, 10 * unit);
  painter.rect(
    box,
    known
      ? { fill: palette.watermark }
      : { fill: palette.surface, stroke: main ? palette.watermark : palette.ghost, dash: [3, 3] },
    10 * unit,
  );
  painter.text(text, left + width / 2, header.pill, {
    ...font,
    colour: known ? palette.surface : main ? palette.watermark : palette.muted,
    align: 'center',
  });
};
