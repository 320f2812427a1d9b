import { bisectLeft } from 'd3';
import { countUpTo, lastStep, sourceWatermark, statusAt, watermarkAt } from '../../trace/lookup';
import { pauseLength } from '../../trace/pauses';
import { NEVER } from '../../trace/trace';
import { PartitionStatus } from '../../trace/vocabulary';
import { placeLabel, spotsAround } from '../paint/labels';
import { around, clamp } from '../paint/painter';
import { shorten } from '../paint/text-width';
import type { Layer, Scene } from '../scene/scene';
import { colourOf } from './side-watermarks';

const MOST_CHANGES = 60;
const MOST_FEED_PAUSES = 12;

/** The rows during which a partition is not read. */
interface Stop {
  source: number;
  partition: number;
  top: number;
  /** The step at which it is read again. */
  until: number;
  /** After the partition's name, at length and in short. */
  why?: [string, string];
}

/** A thick piece of a partition's trail, under a pause sign, for as long as its feed or alignment stops it. */
export const pausesLayer: Layer = (painter, scene, labels) => {
  const { model, plot, palette, unit } = scene;
  const { trace } = model;
  for (const { source, partition, top, until, why } of [...feedStops(scene), ...alignmentStops(scene)]) {
    const bottom = until > scene.step ? scene.nowY : scene.topOf(until);
    if (bottom < plot.top || top > plot.bottom) continue;
    const { table, partitions } = trace.sources[source];
    const lines = model.watermarks.sides.filter((side) => side.source === source);
    const line = lines.find((side) => side.partition === partition) ?? lines.at(0);
    const colour = line ? colourOf(scene, line) : palette.watermark;
    const watermark = watermarkAt(line?.series ?? sourceWatermark(trace, source), Math.min(until - 1, scene.step));
    const x = clamp(scene.x(watermark), plot.left + 4, plot.right - 4);
    const y = Math.min(Math.max(top, plot.top) + 7 * unit, plot.bottom - 6 * unit);
    painter.rect({ left: x - 3.5 * unit, right: x + 3.5 * unit, top, bottom }, { fill: colour, opacity: 0.3 }, 3);
    const passing = until <= scene.step && bottom - top < 12 * unit;
    if (scene.bare || (!why && (passing || scene.rowHeight < 8 * unit))) continue;
    const sign = around(x, y, 5.5 * unit);
    painter.rect(sign, { fill: palette.surface, stroke: colour }, 3 * unit);
    for (const bar of [x - 1.6 * unit, x + 1.6 * unit])
      painter.line([bar, y - 2.2 * unit, bar, y + 2.2 * unit], { stroke: colour, width: 1.5 * unit });
    labels.block(sign);
    if (!why) continue;
    const name =
      line?.kind === 'partition' ? line.name : partitions > 1 ? `partition ${partition}` : shorten(table, 20);
    const wordings = [[`${name} ${why[0]}`], [name, why[0]], [why[1]]];
    const look = { size: 10.5 * unit, colour, halo: palette.surface };
    placeLabel(painter, labels, wordings, look, () => [
      ...spotsAround(x, y, 9 * unit).slice(0, 2),
      ...spotsAround(x, (y + bottom) / 2, 9 * unit).slice(0, 2),
      [x + 9 * unit, y - 4 * unit, 0, 1],
    ]);
  }
};

function feedStops(scene: Scene): Stop[] {
  const { trace, sources } = scene.model;
  const { clock, count } = trace.steps;
  const firstStepFrom = (time: number): number => bisectLeft(clock, time, 1, count);
  return sources.flatMap((source) =>
    trace.sources[source].pauses.slice(0, MOST_FEED_PAUSES).flatMap((pause): Stop[] => {
      const from = firstStepFrom(pause.from);
      // A pause at the very end is why the run stopped.
      const ends = from === count && pause.until === undefined && scene.step === lastStep(trace);
      if (from > scene.step && !ends) return [];
      const onClock = scene.rows.clock && Math.min(scene.y(scene.rows.clock.positionOf(pause.from)), scene.nowY);
      const top = onClock ?? (ends ? scene.nowY : scene.topOf(from));
      const until = pause.until === undefined ? NEVER : firstStepFrom(pause.until);
      return [{ source, partition: pause.partition, top, until, why: [`paused ${pauseLength(pause)}`, 'paused'] }];
    }),
  );
}

function alignmentStops(scene: Scene): Stop[] {
  const { trace, sources, watermarks } = scene.model;
  const { idleness } = trace;
  const [from, to] = [countUpTo(idleness, scene.first - 1), countUpTo(idleness, Math.min(scene.step, scene.last))];
  if (idleness.count === 0 || to - from > MOST_CHANGES) return [];
  const stops: Stop[] = [];
  for (const { source, partition: own } of from > 0 ? watermarks.sides.slice(0, MOST_CHANGES) : []) {
    const partition = Math.max(own, 0);
    if (statusAt(trace, source, partition, scene.first - 1) === PartitionStatus.heldBack)
      stops.push({ source, partition, top: scene.plot.top - 8, until: NEVER });
  }
  for (let change = from; change < to; change++) {
    const [source, partition, step] = [idleness.source[change], idleness.partition[change], idleness.step[change]];
    const open = stops.findLast((stop) => stop.source === source && stop.partition === partition);
    if (open?.until === NEVER) open.until = step;
    if (idleness.status[change] === PartitionStatus.heldBack && sources.includes(source))
      stops.push({ source, partition, top: scene.edgeOf(step), until: NEVER });
  }
  // Alignment stops and starts partitions all the time, and one caption explains every sign.
  if (stops.length > 0) stops[0].why = ['paused: too far ahead', 'too far ahead'];
  return stops;
}
