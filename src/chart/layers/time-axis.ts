import { clamp, type Painter } from '../paint/painter';
import { shorten } from '../paint/text-width';
import { roundInterval, tickLabel, tickTimes } from '../scales/time-ticks';
import { timePerPixel } from '../scene/frame';
import type { Layer, Scene } from '../scene/scene';

interface Tick {
  x: number;
  label: string;
  /** It says which day a stretch of the axis is on, so it is placed before other labels. */
  dated?: boolean;
}

/** Grid lines and their times, the title, and what is shown. */
export const timeAxisLayer: Layer = (painter, scene) => {
  const { plot, palette, header, unit } = scene;
  const ticks = ticksOf(scene);
  const top = scene.bare ? plot.top : header.gauges - 2;
  for (const { x } of ticks)
    painter.line([Math.round(x) + 0.5, top, Math.round(x) + 0.5, plot.bottom], { stroke: palette.grid });
  if (scene.bare) return;
  const style = { size: 11.5 * unit, colour: palette.muted };
  const taken: [number, number][] = [];
  for (const { x, label, dated } of [...ticks.filter((tick) => tick.dated), ...ticks.filter((tick) => !tick.dated)]) {
    const width = painter.measure(label, style);
    const left = clamp(x - width / 2, 2, scene.width - 2 - width);
    const displaced = !dated && Math.abs(left + width / 2 - x) > 8;
    if (displaced || taken.some(([from, to]) => left < to + 8 && from < left + width + 8)) continue;
    painter.text(label, left, header.ticks, style);
    painter.line([Math.round(x) + 0.5, header.ticks + 9 * unit, Math.round(x) + 0.5, top], { stroke: palette.grid });
    taken.push([left, left + width]);
  }
  drawTitle(painter, scene);
};

function ticksOf(scene: Scene): Tick[] {
  const { axis, plot, unit } = scene;
  const { text, grain } = scene.model;
  const perPixel = timePerPixel(scene);
  const spaced = (pixels: number): number => roundInterval(perPixel * pixels * unit, grain);
  let interval = spaced(56);
  if (interval < 60_000) interval = spaced(74);
  if (interval < 1000) interval = spaced(96);
  if (interval > 14 * 86_400_000) interval = spaced(100);
  const [earliest, latest] = [scene.timeAt(plot.left), scene.timeAt(plot.right)];
  const dateOf = (time: number): string => text.full(time).slice(0, -13);
  const date = dateOf(mainTime(scene));
  return axis.stretches.flatMap(([start, end]) => {
    const [from, to] = [Math.max(start, earliest), Math.min(end, latest)];
    if (from > to) return [];
    const times = tickTimes(from, to, interval, text);
    if (axis.stretches.length === 1)
      return times.map((time) => ({ x: scene.x(time), label: tickLabel(time, interval, text) }));
    // A narrow stretch gets one tick, with its date if the date has changed.
    const narrow = times.length === 0 || (to - from) / perPixel < 110 * unit;
    const middle = (from + to) / 2;
    const nearest = times.toSorted((a, b) => Math.abs(a - middle) - Math.abs(b - middle))[0] ?? Math.round(middle);
    return (narrow ? [nearest] : times).map((time, index) => {
      const own = dateOf(time);
      const label = tickLabel(time, interval, text);
      if (index > 0 || own === date || !label.includes(':')) return { x: scene.x(time), label };
      return {
        x: scene.x(time),
        label: own.slice(0, -6) === date.slice(0, -6) ? `${own.slice(-5)} ${label}` : own,
        dated: true,
      };
    });
  });
}

/** The start of the widest stretch in sight, whose date the caption gives. */
function mainTime(scene: Scene): number {
  const [earliest, latest] = [scene.timeAt(scene.plot.left), scene.timeAt(scene.plot.right)];
  const seen = scene.model.domain.map(([from, to]) => [clamp(from, earliest, latest), clamp(to, earliest, latest)]);
  return Math.round(seen.reduce((widest, each) => (each[1] - each[0] > widest[1] - widest[0] ? each : widest))[0]);
}

function drawTitle(painter: Painter, scene: Scene): void {
  const { model, unit, palette, header } = scene;
  const sources = model.sources.map((source) => model.trace.sources[source]);
  const title = sources.some((source) => source.timeColumn) ? 'Event time →' : 'Processing time →';
  const font = { size: 12 * unit, bold: true };
  const left = scene.narrow ? 10 : scene.plot.left;
  painter.text(title, left, header.title, { ...font, colour: palette.text });

  const tables = sources.map(({ table }) => shorten(table, 28)).join(', ');
  const zone = sources.some((source) => source.zoned && source.timeColumn) ? ` ${model.text.zone}` : '';
  const date = `${model.text.full(mainTime(scene)).slice(0, -13)}${zone}`;
  const style = { size: 11.5 * unit, colour: palette.muted };
  const start = left + painter.measure(title, font) + 12 * unit;
  const room = scene.width - (scene.reserved ?? 0) - 12 - start;
  const caption = [`${tables} · ${date}`, date].find((each) => painter.measure(each, style) <= room);
  if (caption) painter.text(caption, start, header.title, style);
}
