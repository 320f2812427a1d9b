import { bisectRight } from 'd3';
import type { Fates } from '../../trace/fates';
import type { Trace } from '../../trace/trace';
import { Fate, StepKind } from '../../trace/vocabulary';

const THIN_ROW = 0.55;
const FEW_TICKS = 3;
const HEAD = 0.2;
/** Room under the last row for the line that says "now". */
const FOOT = 0.7;

/** Where steps lie down the chart, in units of one record's row. */
export interface Rows {
  total: number;
  top(step: number): number;
  bottom(step: number): number;
  /** The last step that starts at or above the position. */
  stepAt(position: number): number;
  /** Set when the rows are scaled by processing time, and so have no height. */
  clock?: { positionOf(clock: number): number; clockAt(position: number): number };
}

/** A row for each step. Ticks are thin, and records of tables that do not feed the output take no room. */
export function stepRows({ steps }: Trace, fates: Fates): Rows {
  const { count, kind, subject } = steps;
  let ticks = 0;
  for (let step = 1; step < count && ticks <= FEW_TICKS; step++) if (kind[step] === StepKind.tick) ticks++;
  // When one tick decides everything, as with a backlog, it gets room for all that it does.
  const tickHeight = ticks === 1 ? 2 : ticks <= FEW_TICKS ? 1 : THIN_ROW;
  const tops = new Float64Array(count + 1);
  tops[0] = tops[1] = HEAD;
  for (let step = 1; step < count; step++) {
    const unrelated = kind[step] === StepKind.record && fates.fate[subject[step]] === Fate.unrelated;
    tops[step + 1] = tops[step] + (unrelated ? 0 : kind[step] === StepKind.tick ? tickHeight : 1);
  }
  return {
    total: tops[count] + FOOT,
    top: (step) => tops[step],
    bottom: (step) => tops[step + 1],
    stepAt: (position) => Math.max(0, bisectRight(tops, position, 0, count) - 1),
  };
}

/** Processing time to scale, over the same height as the rows that it replaces. */
export function clockRows({ steps }: Trace, total: number): Rows {
  const head = 0.7;
  const perMillisecond = Math.max(total - head - 1, 0.1) / Math.max(steps.clock[steps.count - 1], 1);
  const positionOf = (clock: number): number => head + clock * perMillisecond;
  const clockAt = (position: number): number => (position - head) / perMillisecond;
  const at = (step: number): number => (step === 0 ? 0 : positionOf(steps.clock[step]));
  return {
    total: Math.max(total, head + 1.1),
    top: at,
    bottom: at,
    stepAt: (position) => Math.max(0, bisectRight(steps.clock, clockAt(position), 0, steps.count) - 1),
    clock: { positionOf, clockAt },
  };
}
