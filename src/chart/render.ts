import { litBy } from '../trace/selection';
import { drawScene } from './draw';
import { legendOf } from './layers/legend';
import { layOutLegend } from './legend-layout';
import { modelOf, withKey } from './model/model';
import type { Painter } from './paint/painter';
import { svgPainter } from './paint/svg-painter';
import { shorten } from './paint/text-width';
import { PALETTES } from './palette';
import type { Framing, PictureOptions } from './props';
import type { ChosenView } from './scales/view';
import { layoutFor, unitFor, type Layout } from './scene/layout';
import { sceneOf } from './scene/scene';

const FILTER_MARGIN = 16;

/** `step` may be fractional: 4.5 is half way through the motion from step 4 to step 5. */
export interface RenderOptions extends PictureOptions {
  width: number;
  height: number;
  framing?: Framing;
}

/** A standalone SVG document, legend included. Needs no DOM. */
export function renderChartSvg(options: RenderOptions): string {
  const painter = svgPainter(options.width, options.height);
  paintChart(painter, options);
  return painter.finish(`Event time against arrival, for ${options.trace.outputs[options.output].name}`);
}

/** Draws a still picture, legend included. */
export function paintChart(painter: Painter, options: RenderOptions): void {
  const { trace, output, selection, theme, highlights, width, height, size, framing } = options;
  const model = withKey(modelOf(trace, options.fates), framing?.keyLabel);
  const palette = PALETTES[theme];
  const legend = size === 'thumbnail' ? undefined : layOutLegend(legendOf(model, palette), width, unitFor(size, width));
  const layout = layoutFor(model, {
    ...options,
    timeDomain: framing?.timeDomain ?? options.timeDomain,
    height: height - (legend?.height ?? 0),
  });
  const lit = selection ? litBy(trace, output, selection) : undefined;
  painter.rect({ left: 0, top: 0, right: width, bottom: height }, { fill: palette.surface });
  // On the page, the key filter's own control says this.
  const filter = framing?.keyLabel === undefined ? '' : `Only the key ${shorten(framing.keyLabel, 30)}`;
  const style = { size: 12 * layout.unit, colour: palette.muted };
  const reserved = filter ? painter.measure(filter, style) + FILTER_MARGIN : 0;
  const chosen = framing && chosenView(framing, options.step, layout);
  drawScene(painter, sceneOf(layout, { theme, playhead: options.step, chosen, reserved, selection, lit, highlights }));
  if (filter) painter.text(filter, width - reserved, layout.header.title, style);
  legend?.draw(painter, layout.height, palette.muted);
}

/** At other steps than the framing's, the view moves on as it would during playback. */
function chosenView({ view, step, chosen }: Framing, at: number, { camera }: Layout): ChosenView | undefined {
  if (!view) return camera.followedRows === undefined ? undefined : { view: camera.whole, step: at };
  return chosen || at === step ? { view, step } : undefined;
}
