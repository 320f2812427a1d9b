import type { Group } from '../../../expressions/expr';
import type { StateEntry } from '../../../trace/run';
import { NO_ORIGIN, NONE, type Origin } from '../../../trace/trace';
import { DiscardReason, DropReason, PaneEvent } from '../../../trace/vocabulary';
import type { ChangeKind, Row } from '../../../values/value';
import type { OperatorContext, PaneId } from '../../operator';
import type { Timers } from '../../timers';
import type { Traced } from '../support/held';
import { SortedList } from '../support/sorted-list';
import type { Aggregation } from './aggregation';
import { closedWindow } from './lateness';
import { WindowMap } from './window-map';

/** The rows of one key and slice that wait in the buffer together. */
export interface Batch {
  key: number;
  end: number;
  /** The first phase's result, when there are two; else NONE. */
  partial: Group;
  /** How many of its panes and the buffers still need `partial`. */
  users: number;
  /** Kept only when they are yet to be aggregated, or could be lost. */
  rows: (Traced & { change: ChangeKind })[] | undefined;
  panes: Pane[];
  /** The rows that its panes have yet to be told of. Telling them in one go spares a HOP most of its lineage. */
  untold: number;
  untoldOrigin: Origin;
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
  /** By their slices' ends. */
  batches: Batch[];
  /** Only for notes: the real result is put together from slices. Else NONE. */
  preview: Group;
}

const NO_BATCHES: Batch[] = [];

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
      for (const pane of this.panes.itemsOf(end)) {
        this.tell(pane);
        this.close(pane, pane.batches);
      }
    });
  }

  paneOf(key: number, start: number, end: number): Pane {
    return this.panes.get(key, end) ?? this.open(key, start, end);
  }

  add(batch: Batch, row: Row, change: ChangeKind, origin: Origin): void {
    const { report } = this.context;
    if (!report.wantsNotes) {
      batch.untoldOrigin = report.combine(batch.untoldOrigin, origin);
      batch.untold++;
      return;
    }
    for (const pane of batch.panes) {
      if (pane.closed) continue;
      this.aggregation.take(pane.preview, row, change);
      report.addToPane(pane.id, origin, this.aggregation.note(pane.preview));
    }
  }

  /** The window's batches, by their slices' ends. A fine HOP has thousands of slices without any. */
  batchesOf(key: number, end: number): readonly Batch[] {
    return this.panes.get(key, end)?.batches ?? [];
  }

  /** Adds the batch's rows to the group. */
  pour({ partial, rows = [] }: Batch, group: Group): void {
    if (partial !== NONE) this.aggregation.groups.merge(group, partial);
    else for (const { row, change } of rows) this.aggregation.take(group, row, change);
  }

  letGo(batch: Batch): void {
    if (--batch.users === 0 && batch.partial !== NONE) this.aggregation.groups.close(batch.partial);
  }

  tellOpenPanes(): void {
    for (const pane of this.panes.values()) this.tell(pane);
  }

  /** Closes the pane, and returns the origin of its result. */
  fire(key: number, end: number, result: Group, emits: boolean): Origin {
    const { report } = this.context;
    const pane = this.panes.get(key, end);
    if (!pane) return NO_ORIGIN;
    this.tell(pane);
    let origin = report.firePane(pane.id, PaneEvent.firedOnTime, this.aggregation.note(result));
    let leftOut = NO_BATCHES;
    if (pane.atRisk) {
      leftOut = pane.batches.filter(({ status }) => status === 'buffered');
      const counted = pane.batches.filter(({ status }) => status !== 'buffered');
      for (const batch of counted) batch.status = 'counted';
      if (leftOut.length > 0) {
        origin = counted
          .flatMap(({ rows = [] }) => rows)
          .reduce((all, row) => report.combine(all, row.origin), NO_ORIGIN);
      }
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
      const total = this.aggregation.scratch();
      for (const batch of batches) this.pour(batch, total);
      yield this.aggregation.stateEntry(key, start, end, total);
    }
  }

  private open(key: number, start: number, end: number): Pane {
    const { report } = this.context;
    const { time } = this.aggregation;
    if (!this.panes.has(end)) this.openEnds.add(end);
    const id = report.openPane(key, time.edge(start), time.edge(end));
    const preview = report.wantsNotes ? this.aggregation.groups.open() : NONE;
    return this.panes.set(key, end, {
      id,
      key,
      start,
      end,
      closed: false,
      atRisk: false,
      batches: NO_BATCHES,
      preview,
    });
  }

  private tell({ batches }: Pane): void {
    for (const batch of batches) {
      if (batch.untold === 0) continue;
      for (const { id, closed } of batch.panes) {
        if (!closed) this.context.report.addToPane(id, batch.untoldOrigin, undefined, batch.untold);
      }
      batch.untold = 0;
      batch.untoldOrigin = NO_ORIGIN;
    }
  }

  private close(pane: Pane, leftOut: Batch[]): void {
    pane.closed = true;
    for (const batch of pane.batches) this.letGo(batch);
    if (pane.preview !== NONE) this.aggregation.groups.close(pane.preview);
    pane.batches = NO_BATCHES;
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
  const users = panes.length + 1;
  const batch: Batch = {
    key,
    end,
    partial,
    users,
    rows,
    panes,
    untold: 0,
    untoldOrigin: NO_ORIGIN,
    status: 'buffered',
  };
  for (const pane of panes) {
    const { batches } = pane;
    let at = batches.length;
    // A pane that has only this batch, as most of a TUMBLE's do, gets an array of just that length.
    if (at === 0) pane.batches = [batch];
    else {
      for (; at > 0 && batches[at - 1].end > end; at--) batches[at] = batches[at - 1];
      batches[at] = batch;
    }
    pane.atRisk ||= rows !== undefined;
  }
  return batch;
}
