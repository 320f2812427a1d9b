import { countUpTo, watermarkAt } from '../../trace/lookup';
import type { WatermarkSeries } from '../../trace/trace';
import { clamp } from '../paint/painter';
import type { Frame } from './frame';

/** Just outside the plot, where a watermark that is out of sight runs unseen. */
const OUTSIDE = 4;
const FINEST_STAIR = 3;

export interface Head {
  x: number;
  /** The value to print: the new one only once the line has set off. */
  value: number;
}

/** Where the watermark is at the playhead, gliding while its step is under way. */
export function headOf(frame: Frame, series: WatermarkSeries): Head {
  const [before, after] = [watermarkAt(series, frame.step - 1), watermarkAt(series, frame.step)];
  const { rise } = frame.phases;
  const from = xOf(frame, before);
  return { x: from + (xOf(frame, after) - from) * rise, value: rise > 0 ? after : before };
}

const trails = new WeakMap<Frame, Map<WatermarkSeries, readonly number[]>>();

/** The stepped line from the top of the plot to the playhead, smoothed where its stairs would be too fine to see. */
export function trailOf(frame: Frame, series: WatermarkSeries): readonly number[] {
  // Several layers draw each trail.
  const known = trails.get(frame) ?? new Map<WatermarkSeries, readonly number[]>();
  const trail = known.get(series) ?? stairsOf(frame, series);
  trails.set(frame, known.set(series, trail));
  return trail;
}

function stairsOf(frame: Frame, series: WatermarkSeries): number[] {
  const { plot, rows } = frame;
  const settled = countUpTo(series, Math.min(frame.step - 1, frame.last));
  let rise = Math.min(countUpTo(series, frame.first - 1), settled);
  let x = xOf(frame, rise === 0 ? -Infinity : series.value[rise - 1]);
  const points = [x, Math.min(plot.top - OUTSIDE, frame.nowY)];
  const fine = settled - rise > (plot.bottom - plot.top) / FINEST_STAIR;
  while (rise < settled) {
    const y = Math.min(frame.edgeOf(series.step[rise]), frame.nowY);
    const withinStair = fine ? countUpTo(series, rows.stepAt(frame.positionAt(y + FINEST_STAIR))) : 0;
    rise = clamp(withinStair, rise + 1, settled);
    // The jump after a stall is kept, however finely the rest is smoothed.
    if (!fine || y - points[points.length - 1] > 3 * FINEST_STAIR) points.push(x, y);
    x = xOf(frame, series.value[rise - 1]);
    points.push(x, Math.min(frame.edgeOf(series.step[rise - 1]), frame.nowY));
  }
  if (frame.step <= frame.last) {
    const y = Math.min(frame.edgeOf(frame.step), frame.nowY);
    const head = headOf(frame, series).x;
    if (head !== x) points.push(x, y, (x = head), y);
  }
  points.push(x, frame.nowY);
  return points;
}

function xOf(frame: Frame, watermark: number): number {
  return clamp(frame.x(watermark), frame.plot.left - OUTSIDE, frame.plot.right + OUTSIDE);
}
