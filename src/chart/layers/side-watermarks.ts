import { NONE } from '../../trace/trace';
import { PartitionStatus } from '../../trace/vocabulary';
import type { SideLine } from '../model/watermark-lines';
import { clamp } from '../paint/painter';
import { seriesColour } from '../palette';
import { gaugesAt, remarksOn } from '../scene/gauges';
import { MOST_GAUGES } from '../scene/layout';
import type { Layer, Scene } from '../scene/scene';
import { headOf, trailOf } from '../scene/trail';

/** The thin trails of partitions, of joined tables and of a watermark that is held back. */
export const sideTrailsLayer: Layer = (painter, scene) => {
  const many = scene.model.watermarks.sides.length > MOST_GAUGES;
  for (const { line } of many ? [] : gaugesAt(scene.model, scene.step)) {
    const dash = line.kind === 'passedOn' ? [5 * scene.unit, 3 * scene.unit] : undefined;
    painter.line(trailOf(scene, line.series), {
      stroke: colourOf(scene, line),
      width: 1.25 * scene.unit,
      dash,
      opacity: 0.75,
    });
  }
};

/** A bar for each above the plot. The main watermark runs through the end of the shortest one that counts. */
export const gaugesLayer: Layer = (painter, scene) => {
  if (scene.bare) return;
  const { plot, header, unit, palette, model } = scene;
  const { main, sides } = model.watermarks;
  const mainX = main ? headOf(scene, main).x : -Infinity;
  const gauges = gaugesAt(model, scene.rows.clock || scene.phases.rise > 0 ? scene.step : scene.step - 1);
  gauges.forEach((gauge, lane) => {
    const { line, status, slowest } = gauge;
    const idle = status === PartitionStatus.idle;
    const colour = idle ? palette.muted : colourOf(scene, line);
    const x = clamp(headOf(scene, line.series).x, plot.left, plot.right);
    const top = header.gauges + lane * header.lane + 2;
    const box = { left: plot.left, right: x, top, bottom: top + header.lane - 2 };
    painter.rect({ ...box, right: plot.right }, { fill: palette.grid, opacity: 0.4 }, 2);
    painter.rect(box, { fill: colour, opacity: idle ? 0.08 : 0.16 }, 2);
    painter.line([x, box.top, x, box.bottom], { stroke: colour, width: 2.5 * unit, dash: idle ? [2, 2] : undefined });

    const font = { size: 11 * unit, bold: slowest };
    const value = gauge.value === Infinity ? 'ended' : model.text.watermark(gauge.value);
    const [remark, brief] = remarksOn(gauge) ?? [];
    const shortName = line.name.replace('partition ', 'p');
    const wordings = [
      [line.name, value, remark],
      [line.name, value, brief],
      [shortName, value, brief],
      [shortName, brief],
      [shortName],
    ];
    // The text keeps clear of both the bar's end and the main watermark's line.
    const stops = [plot.left, x, clamp(mainX, plot.left, plot.right), plot.right].sort((a, b) => a - b);
    const rooms = [0, 1, 2]
      .map((index) => [stops[index] + 6, stops[index + 1] - 6])
      .sort((a, b) => gapTo(a, x) - gapTo(b, x));
    for (const wording of wordings) {
      const text = wording.filter(Boolean).join(' · ');
      const room = rooms.find(([from, to]) => painter.measure(text, font) <= to - from);
      if (!room) continue;
      const [at, align] = room[1] < x ? [room[1], 'right' as const] : [room[0], 'left' as const];
      painter.text(text, at, (box.top + box.bottom) / 2, { ...font, colour, align });
      break;
    }
  });
  if (sides.length > gauges.length) {
    const style = { size: 10 * unit, colour: palette.muted, align: 'right' as const };
    painter.text(`${gauges.length} of ${sides.length}`, plot.left - 6, header.gauges + header.lane / 2 + 1, style);
  }
};

function gapTo([from, to]: number[], x: number): number {
  return Math.round(Math.max(from - x, x - to));
}

export function colourOf({ palette, model }: Scene, line: SideLine): string {
  if (line.kind === 'partition' && !model.colourBy) return palette.muted;
  return line.colour === NONE ? palette.watermark : seriesColour(palette, line.colour);
}
