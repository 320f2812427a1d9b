import type { Span } from '../values/fault';
import { containing, recordsOf } from './lineage';
import { countUpTo } from './lookup';
import type { Trace } from './trace';

/** One thing picked in a job's trace. A `row` is an index into the chosen output's changelog. */
export type Selection =
  | { kind: 'record'; record: number }
  | { kind: 'row'; row: number }
  | { kind: 'pane'; pane: number }
  /** Every key's pane of one window. */
  | { kind: 'window'; operator: number; start: number; end: number };

/** What goes with a selection, in every view. */
export interface Lit {
  records: ReadonlySet<number>;
  panes: ReadonlySet<number>;
  /** Changelog rows of the chosen output. */
  rows: ReadonlySet<number>;
  /** The clause behind it. */
  span?: Span;
}

/** One pass over the trace, so keep the answer for as long as the selection lasts. */
export function litBy(trace: Trace, output: number, selection: Selection): Lit {
  const { panes, paneEvents } = trace;
  const rows = trace.outputs[output];
  if (selection.kind === 'record') {
    const has = containing(trace, selection.record);
    return {
      records: new Set([selection.record]),
      panes: indexesWhere(panes.count, (pane) => has(panes.origin[pane])),
      rows: indexesWhere(rows.count, (row) => has(rows.origin[row])),
    };
  }
  if (selection.kind === 'row') {
    const origin = rows.origin[selection.row];
    const step = rows.step[selection.row];
    const fired = new Set<number>();
    for (let event = countUpTo(paneEvents, step - 1); event < countUpTo(paneEvents, step); event++) {
      if (paneEvents.origin[event] === origin) fired.add(paneEvents.pane[event]);
    }
    const [firstPane] = fired;
    const span = fired.size > 0 ? trace.operators[panes.operator[firstPane]].span : rows.span;
    return { records: new Set(recordsOf(trace, origin)), panes: fired, rows: new Set([selection.row]), span };
  }
  const picked = panesOf(trace, selection);
  const origins = new Set<number>();
  const firingSteps = new Set<number>();
  for (let event = 0; event < paneEvents.count; event++) {
    if (!picked.has(paneEvents.pane[event])) continue;
    origins.add(paneEvents.origin[event]);
    firingSteps.add(paneEvents.step[event]);
  }
  const operator = selection.kind === 'pane' ? panes.operator[selection.pane] : selection.operator;
  return {
    records: new Set([...picked].flatMap((pane) => recordsOf(trace, panes.origin[pane]))),
    panes: picked,
    rows: indexesWhere(rows.count, (row) => origins.has(rows.origin[row]) && firingSteps.has(rows.step[row])),
    span: trace.operators[operator].span,
  };
}

export function panesOf({ panes }: Trace, selection: Selection & { kind: 'pane' | 'window' }): Set<number> {
  if (selection.kind === 'pane') return new Set([selection.pane]);
  const { operator, start, end } = selection;
  return indexesWhere(
    panes.count,
    (pane) => panes.operator[pane] === operator && panes.start[pane] === start && panes.end[pane] === end,
  );
}

function indexesWhere(count: number, test: (index: number) => boolean): Set<number> {
  const found = new Set<number>();
  for (let index = 0; index < count; index++) if (test(index)) found.add(index);
  return found;
}
