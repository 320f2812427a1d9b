import type { StateEntry } from '../../../trace/run';
import { NO_ORIGIN, type Origin } from '../../../trace/trace';
import { DiscardReason, DropReason, PaneEvent } from '../../../trace/vocabulary';
import type { ChangeKind, Row } from '../../../values/value';
import type { OperatorContext, PaneId } from '../../operator';
import type { Timers } from '../../timers';
import type { Traced } from '../support/held';
import { SortedList } from '../support/sorted-list';
import type { Aggregation, Tally } from './aggregation';
import { closedWindow } from './lateness';
import { WindowMap } from './window-map';

/** The rows of one key and slice that wait in the buffer together. */
export interface Batch {
  key: number;
  end: number;
  /** The first phase's result, when there are two. */
  partial: Tally | undefined;
  /** Kept only when they are yet to be aggregated, or could be lost. */
  rows: (Traced & { change: ChangeKind })[] | undefined;
  panes: Pane[];
  /** Those of them that are still open, so that adding a row need not visit each. */
  openPanes: PaneId[];
  /** `stored` once it is where its windows will look, `counted` once one has. */
  status: 'buffered' | 'stored' | 'counted';
}

export interface Pane {
  id: PaneId;
  key: number;
  start: number;
  end: number;
  closed: boolean;
  /** Some of its batches could be lost. */
  atRisk: boolean;
  batches: Batch[];
  /** Only for notes: the real result is put together from slices. */
  preview: Tally | undefined;
}

/**
 * The trace's view of a sliced aggregate. Flink keeps slices, but a learner sees one pane for each key and window. A
 * pane is checked as it closes, because Flink can fire a window, or pass it by, while some of its rows are buffered.
 */
export class SlicePanes {
  private readonly panes = new WindowMap<Pane>();
  private readonly openEnds = new SortedList<number>((a, b) => a - b);
  private readonly sweeps: Timers;

  /** Make it after the operator's own timers, which must fire first. */
  constructor(
    private readonly context: OperatorContext,
    private readonly aggregation: Aggregation,
    private readonly timeOf: (row: Row) => number,
  ) {
    this.sweeps = context.eventTimers(({ namespace: end }) => {
      for (const pane of this.panes.keysOf(end)?.values() ?? []) this.close(pane, pane.batches);
    });
  }

  paneOf(key: number, start: number, end: number): Pane {
    return this.panes.get(key, end) ?? this.open(key, start, end);
  }

  add(batch: Batch, row: Row, change: ChangeKind, origin: Origin): void {
    const { report } = this.context;
    if (!report.wantsNotes) {
      const { openPanes } = batch;
      for (let index = 0; index < openPanes.length; index++) report.addToPane(openPanes[index], origin);
      return;
    }
    for (const pane of batch.panes) {
      if (pane.closed) continue;
      pane.preview?.take(row, change);
      report.addToPane(pane.id, origin, this.aggregation.note(pane.preview));
    }
  }

  /** The ends of the slices in which the window has rows, latest first. A fine HOP has thousands without any. */
  slicesOf(key: number, end: number): number[] {
    const ends = this.panes.get(key, end)?.batches.map((batch) => batch.end) ?? [];
    return ends.sort((a, b) => b - a).filter((sliceEnd, index) => index === 0 || sliceEnd !== ends[index - 1]);
  }

  /** Closes the pane, and returns the origin of its result. */
  fire(key: number, end: number, result: Tally, emits: boolean): Origin {
    const { report } = this.context;
    const pane = this.panes.get(key, end);
    if (!pane) return NO_ORIGIN;
    let origin = report.firePane(pane.id, PaneEvent.firedOnTime, this.aggregation.note(result));
    const leftOut = pane.atRisk ? pane.batches.filter(({ status }) => status === 'buffered') : [];
    const counted = pane.atRisk ? pane.batches.filter(({ status }) => status !== 'buffered') : [];
    for (const batch of counted) batch.status = 'counted';
    if (leftOut.length > 0) {
      origin = counted
        .flatMap(({ rows = [] }) => rows)
        .reduce((all, row) => report.combine(all, row.origin), NO_ORIGIN);
    }
    if (!emits && origin !== NO_ORIGIN) report.discard(origin, DiscardReason.superseded);
    this.close(pane, leftOut);
    return origin;
  }

  /** Sees to it that the panes which this watermark closes are closed, even if no timer fires them. */
  onWatermark(watermark: number): void {
    const { time } = this.aggregation;
    for (let end = this.openEnds.first; end !== undefined; end = this.openEnds.first) {
      if (time.closesAt(end) > watermark) return;
      this.openEnds.removeFirst();
      this.sweeps.set(0, time.closesAt(end), end);
    }
  }

  *describe(): Iterable<StateEntry> {
    for (const { key, start, end, batches } of this.panes.values()) {
      const tally = this.aggregation.newTally();
      for (const batch of batches) takeBatch(tally, batch);
      yield this.aggregation.stateEntry(key, start, end, tally);
    }
  }

  private open(key: number, start: number, end: number): Pane {
    const { report } = this.context;
    const { time } = this.aggregation;
    if (!this.panes.keysOf(end)) this.openEnds.add(end);
    const id = report.openPane(key, time.edge(start), time.edge(end));
    const preview = report.wantsNotes ? this.aggregation.newTally() : undefined;
    return this.panes.set(key, end, { id, key, start, end, closed: false, atRisk: false, batches: [], preview });
  }

  private close(pane: Pane, leftOut: Batch[]): void {
    pane.closed = true;
    // Only a batch that is still buffered can take more rows.
    for (const batch of pane.batches) {
      if (batch.status === 'buffered') batch.openPanes = batch.openPanes.filter((id) => id !== pane.id);
    }
    pane.batches = [];
    this.panes.take(pane.key, pane.end);
    this.context.report.purgePane(pane.id);
    for (const batch of leftOut) this.reportLeftOut(batch, pane);
  }

  private reportLeftOut({ rows = [], status, panes }: Batch, { start, end }: Pane): void {
    const { report } = this.context;
    const lostForGood = status !== 'counted' && panes.every((pane) => pane.closed);
    for (const { row, origin } of rows) {
      const lateness = {
        ...closedWindow(this.aggregation.time, this.timeOf(row), start, end),
        reason: DropReason.unflushed,
      };
      if (lostForGood) report.drop(origin, lateness);
      else report.miss(origin, lateness);
    }
  }
}

/** A new batch, whose rows will be part of these windows. */
export function batchIn(
  panes: Pane[],
  key: number,
  end: number,
  partial: Batch['partial'],
  rows: Batch['rows'],
): Batch {
  const batch: Batch = { key, end, partial, rows, panes, openPanes: panes.map(({ id }) => id), status: 'buffered' };
  for (const pane of panes) {
    pane.batches.push(batch);
    pane.atRisk ||= rows !== undefined;
  }
  return batch;
}

export function takeBatch(tally: Tally, { partial, rows = [] }: Batch): void {
  if (partial) tally.merge(partial);
  else for (const { row, change } of rows) tally.take(row, change);
}
