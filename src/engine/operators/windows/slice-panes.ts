import type { StateEntry } from '../../../trace/run';
import { NO_ORIGIN, type Origin } from '../../../trace/trace';
import { DiscardReason, DropReason, PaneEvent } from '../../../trace/vocabulary';
import type { ChangeKind, Row } from '../../../values/value';
import type { OperatorContext, PaneId } from '../../operator';
import type { Timers } from '../../timers';
import { SortedList } from '../support/sorted-list';
import type { Aggregation, Tally } from './aggregation';
import { closedWindow } from './lateness';
import { WindowMap } from './window-map';

/** The rows of one key and slice that wait in the buffer together. */
export interface Batch {
  key: number;
  end: number;
  rows: Row[];
  origins: Origin[];
  /** Kept only when the input can retract. */
  changes: ChangeKind[] | undefined;
  /** The first phase's result, when there are two. */
  partial: Tally | undefined;
  panes: Pane[];
  /** The end of the last window that counted it. */
  countedIn: number;
}

interface Pane {
  id: PaneId;
  key: number;
  start: number;
  end: number;
  closed: boolean;
  batches: Batch[];
  /** Only for notes: the real result is put together from slices. */
  preview: Tally | undefined;
}

/**
 * The trace's view of a sliced aggregate. Flink keeps slices, but a learner sees one pane for each key and window. Each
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
      for (const pane of this.panes.keysOf(end)?.values() ?? []) this.close(pane);
    });
  }

  /** Makes the batch's rows, from now on, part of this window. */
  include(batch: Batch, start: number, end: number): void {
    const pane = this.panes.get(batch.key, end) ?? this.open(batch.key, start, end);
    pane.batches.push(batch);
    batch.panes.push(pane);
  }

  add(batch: Batch, row: Row, change: ChangeKind, origin: Origin): void {
    const { report } = this.context;
    for (const pane of batch.panes) {
      if (pane.closed) continue;
      if (!report.wantsNotes) pane.preview = undefined;
      pane.preview?.take(row, change);
      report.addToPane(pane.id, origin, this.aggregation.note(pane.preview));
    }
  }

  /** Closes the pane, and returns the origin of a result made from these batches. */
  fire(key: number, end: number, counted: Batch[], result: Tally, emits: boolean): Origin {
    const { report } = this.context;
    const pane = this.panes.get(key, end);
    for (const batch of counted) batch.countedIn = end;
    let origin = pane && report.firePane(pane.id, PaneEvent.firedOnTime, this.aggregation.note(result));
    if (origin === undefined || pane?.batches.some((batch) => batch.countedIn !== end)) {
      origin = counted.flatMap((batch) => batch.origins).reduce((all, one) => report.combine(all, one), NO_ORIGIN);
    }
    if (!emits && counted.length > 0) report.discard(origin, DiscardReason.superseded);
    if (pane) this.close(pane);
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

  *describe(tallyOf: (batches: Batch[]) => Tally): Iterable<StateEntry> {
    for (const { key, start, end, batches } of this.panes.values()) {
      yield this.aggregation.stateEntry(key, start, end, tallyOf(batches));
    }
  }

  private open(key: number, start: number, end: number): Pane {
    const { report } = this.context;
    const { time } = this.aggregation;
    if (!this.panes.keysOf(end)) this.openEnds.add(end);
    const id = report.openPane(key, time.edge(start), time.edge(end));
    const preview = report.wantsNotes ? this.aggregation.newTally() : undefined;
    return this.panes.set(key, end, { id, key, start, end, closed: false, batches: [], preview });
  }

  private close(pane: Pane): void {
    pane.closed = true;
    this.panes.take(pane.key, pane.end);
    this.context.report.purgePane(pane.id);
    for (const batch of pane.batches) if (batch.countedIn !== pane.end) this.reportLeftOut(batch, pane);
    pane.batches = [];
  }

  private reportLeftOut(batch: Batch, { start, end }: Pane): void {
    const { report } = this.context;
    const lostForGood = Number.isNaN(batch.countedIn) && batch.panes.every((pane) => pane.closed);
    batch.origins.forEach((origin, index) => {
      const closed = closedWindow(this.aggregation.time, this.timeOf(batch.rows[index]), start, end);
      const lateness = { ...closed, reason: DropReason.unflushed };
      if (lostForGood) report.drop(origin, lateness);
      else report.miss(origin, lateness);
    });
  }
}
