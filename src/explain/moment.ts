import type { Fates } from '../trace/fates';
import { operatorsFeeding } from '../trace/lineage';
import { rangeAt } from '../trace/lookup';
import type { Trace } from '../trace/trace';
import { namesFor, type Names } from './naming';

/** One step of a trace, as seen from one output. */
export interface Moment {
  trace: Trace;
  fates: Fates;
  step: number;
  names: Names;
  onPath: Uint8Array;
}

export function momentOf(trace: Trace, fates: Fates, step: number): Moment {
  return { trace, fates, step, names: namesFor(trace), onPath: operatorsFeeding(trace, fates.output) };
}

/** The table's entries of this step, from the operators that feed the output. */
export function entriesOf(
  { step, onPath }: Moment,
  table: { count: number; step: Int32Array },
  operatorOf: (entry: number) => number,
): number[] {
  const [from, to] = rangeAt(table, step);
  const entries: number[] = [];
  for (let entry = from; entry < to; entry++) if (onPath[operatorOf(entry)]) entries.push(entry);
  return entries;
}

export function paneEventsOf(moment: Moment): number[] {
  const { paneEvents, panes } = moment.trace;
  return entriesOf(moment, paneEvents, (event) => panes.operator[paneEvents.pane[event]]);
}

/** The distinct windows of some panes, as text. */
export function windowsOf({ trace, names }: Moment, panes: number[]): string[] {
  const { start, end } = trace.panes;
  const distinct = new Map(panes.map((pane) => [`${start[pane]} ${end[pane]}`, pane]));
  return [...distinct.values()].sort((a, b) => end[a] - end[b]).map((pane) => names.window(start[pane], end[pane]));
}

/** Whether an operator that feeds the output, this one or a later one, goes by the watermark. */
export function heedsWatermark({ trace, onPath }: Moment, from = 0): boolean {
  return trace.operators.some(({ timeDomain }, index) => index >= from && onPath[index] && timeDomain === 'event');
}
