import type { Fates } from '../../trace/fates';
import { operatorsFeeding } from '../../trace/lineage';
import { rangeAt } from '../../trace/lookup';
import type { Remark, Trace } from '../../trace/trace';
import type { RemarkKind } from '../../trace/vocabulary';
import { namesFor, type Names } from '../naming';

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

export function sourcesOf({ trace, onPath }: Moment): number[] {
  return trace.sources.flatMap((source, index) => (onPath[source.operator] ? [index] : []));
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

export function remarksOf({ trace, onPath, step }: Moment, kind: RemarkKind): (Remark & { operator: number })[] {
  return trace.operators.flatMap(({ remarks = [] }, operator) =>
    remarks
      .filter((each) => onPath[operator] && each.step === step && each.kind === kind)
      .map((each) => ({ ...each, operator })),
  );
}

/** ` for ann (n 2)`: one pane's key and its result at the event. */
export function paneResult({ trace }: Moment, event: number): string {
  const { paneEvents, panes, operators, notes } = trace;
  const pane = paneEvents.pane[event];
  const key = operators[panes.operator[pane]].keyLabels[panes.key[pane]];
  const note = notes[paneEvents.note[event]];
  return `${key ? ` for ${key}` : ''}${note ? ` (${note})` : ''}`;
}

/** The distinct windows of some panes, as text. */
export function windowsOf({ trace, names }: Moment, panes: number[]): string[] {
  const { start, end, operator } = trace.panes;
  const nameOf = (pane: number): string =>
    names[trace.operators[operator[pane]].timeDomain === 'processing' ? 'clockWindow' : 'window'](
      start[pane],
      end[pane],
    );
  const distinct = new Map(panes.map((pane) => [`${start[pane]} ${end[pane]}`, pane]));
  return [...distinct.values()].sort((a, b) => end[a] - end[b]).map(nameOf);
}

/** Whether an operator that feeds the output, this one or a later one, goes by the watermark. */
export function heedsWatermark({ trace, onPath }: Moment, from: number): boolean {
  return trace.operators.some(({ timeDomain }, index) => index >= from && onPath[index] && timeDomain === 'event');
}
