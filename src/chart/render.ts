import { litBy } from '../trace/selection';
import { drawScene } from './draw';
import { legendOf } from './layers/legend';
import { layOutLegend } from './legend-layout';
import { modelOf } from './model/model';
import type { Painter } from './paint/painter';
import { svgPainter } from './paint/svg-painter';
import { PALETTES } from './palette';
import type { PictureOptions } from './props';
import { layoutFor, unitFor } from './scene/layout';
import { sceneOf } from './scene/scene';

/** `step` may be fractional: 4.5 is half way through the motion from step 4 to step 5. */
export interface RenderOptions extends PictureOptions {
  width: number;
  height: number;
}

/** A standalone SVG document, legend included. Needs no DOM. */
export function renderChartSvg(options: RenderOptions): string {
  const painter = svgPainter(options.width, options.height);
  paintChart(painter, options);
  return painter.finish(`Event time against arrival, for ${options.trace.outputs[options.output].name}`);
}

/** Draws a still picture, legend included. */
export function paintChart(painter: Painter, options: RenderOptions): void {
  const { trace, output, selection, theme, highlights, width, height, size } = options;
  const model = modelOf(trace, options.fates);
  const palette = PALETTES[theme];
  const legend = size === 'thumbnail' ? undefined : layOutLegend(legendOf(model, palette), width, unitFor(size, width));
  const layout = layoutFor(model, { ...options, height: height - (legend?.height ?? 0) });
  const lit = selection ? litBy(trace, output, selection) : undefined;
  painter.rect({ left: 0, top: 0, right: width, bottom: height }, { fill: palette.surface });
  drawScene(painter, sceneOf(layout, { theme, playhead: options.step, selection, lit, highlights }));
  legend?.draw(painter, layout.height, palette.muted);
}
