import type { Group } from '../../expressions/expr';
import type { OperatorContext, PaneId } from '../../runtime/operator';
import type { Timers } from '../../runtime/timers';
import type { StateEntry } from '../../trace/run';
import { NO_ORIGIN, type Origin } from '../../trace/trace';
import { DiscardReason, DropReason, PaneEvent } from '../../trace/vocabulary';
import type { ChangeKind, Row } from '../../values/value';
import { SortedList } from '../support/sorted-list';
import type { Aggregation } from './aggregation';
import { type Batch, type Batches, Status } from './batches';
import { closedWindow } from './window-time';
import type { Slicing } from './shapes';
import { WindowMap } from './window-map';

/**
 * The trace's view of a sliced aggregate. Flink keeps slices, but a learner sees one pane for each key and window. A
 * pane is checked as it closes, because Flink can fire a window, or pass it by, while some of its rows are buffered.
 */
export class SlicePanes {
  private readonly panes = new WindowMap<PaneId>();
  /** Only for notes: the real result is put together from slices. */
  private readonly previews = new WindowMap<Group>();
  private readonly openEnds = new SortedList<number>((a, b) => a - b);
  private readonly sweeps: Timers;

  /** Make it after the operator's own timers, which must fire first. */
  constructor(
    private readonly context: OperatorContext,
    private readonly aggregation: Aggregation,
    private readonly slicing: Slicing,
    private readonly batches: Batches,
    private readonly timeOf: (row: Row) => number,
  ) {
    this.sweeps = context.eventTimers(({ namespace: end }) => {
      for (const [key, pane] of this.panes.entriesOf(end)) {
        const own = this.batchesOf(key, end);
        for (const batch of own) this.reportRows(batch);
        this.close(pane, key, end, own, own);
      }
    });
  }

  /** Opens the panes that a slice lacks, from this window on, and says how many it then has. */
  openFor(key: number, slice: number, firstWindow: number): number {
    const { stride } = this.slicing;
    const last = this.slicing.lastWindowOf(slice);
    let count = 0;
    for (let end = firstWindow; end <= last; end += stride, count++) {
      if (this.panes.get(key, end) === undefined) this.open(key, end);
    }
    this.context.work.spend(count);
    return count;
  }

  add(batch: Batch, row: Row, change: ChangeKind, origin: Origin): void {
    const { report } = this.context;
    if (report.wantsNotes) return this.addWithNotes(batch, row, change, origin);
    const { unreported, unreportedOrigins } = this.batches;
    unreportedOrigins[batch] = report.combine(unreportedOrigins[batch], origin);
    unreported[batch]++;
  }

  batchesOf(key: number, end: number): Batch[] {
    return this.batches.between(key, this.slicing.firstSliceOf(end), end);
  }

  reportOpenPanes(): void {
    for (const batch of this.batches.withOpenPanes()) this.reportRows(batch);
  }

  /** Closes the pane, and returns the origin of its result. */
  fire(key: number, end: number, own: Batch[], result: Group, emits: boolean): Origin {
    const { report } = this.context;
    const pane = this.panes.get(key, end);
    if (pane === undefined) return NO_ORIGIN;
    for (const batch of own) this.reportRows(batch);
    let origin = report.firePane(pane, PaneEvent.firedOnTime, this.aggregation.note(result));
    const { statuses } = this.batches;
    let buffered: Batch[] | undefined;
    for (const batch of own) {
      if (statuses[batch] !== Status.buffered) statuses[batch] = Status.counted;
      else (buffered ??= []).push(batch);
    }
    const leftOut = buffered && this.couldBeLost(own) ? buffered : undefined;
    if (leftOut) origin = this.originOfCounted(own);
    if (!emits && origin !== NO_ORIGIN) report.discard(origin, DiscardReason.superseded);
    this.close(pane, key, end, own, leftOut);
    return origin;
  }

  /** Closes the panes that this watermark ends, even those for which Flink has no timer. */
  onWatermark(watermark: number): void {
    const { time } = this.aggregation;
    for (let end = this.openEnds.first; end !== undefined; end = this.openEnds.first) {
      if (time.closesAt(end) > watermark) return;
      this.openEnds.removeFirst();
      this.sweeps.set(0, time.closesAt(end), end);
    }
  }

  *describe(): Iterable<StateEntry> {
    for (const end of this.panes.windows()) {
      for (const [key] of this.panes.entriesOf(end)) {
        const total = this.aggregation.scratch();
        for (const batch of this.batchesOf(key, end)) this.batches.addTo(batch, total);
        yield this.aggregation.stateEntry(key, this.slicing.startOf(end), end, total);
      }
    }
  }

  private open(key: number, end: number): void {
    const { report } = this.context;
    const { time, groups } = this.aggregation;
    if (!this.panes.has(end)) this.openEnds.add(end);
    this.panes.set(key, end, report.openPane(key, time.edge(this.slicing.startOf(end)), time.edge(end)));
    if (report.wantsNotes) this.previews.set(key, end, groups.open());
  }

  private addWithNotes(batch: Batch, row: Row, change: ChangeKind, origin: Origin): void {
    const [key, slice] = [this.batches.keys[batch], this.batches.endOf(batch)];
    const last = this.slicing.lastWindowOf(slice);
    for (let end = slice; end <= last; end += this.slicing.stride) {
      const [pane, preview] = [this.panes.get(key, end), this.previews.get(key, end)];
      if (pane === undefined || preview === undefined) continue;
      this.aggregation.take(preview, row, change);
      this.context.report.addToPane(pane, origin, this.aggregation.noteSoFar(preview));
    }
  }

  private reportRows(batch: Batch): void {
    const { keys, unreported, unreportedOrigins } = this.batches;
    if (unreported[batch] === 0) return;
    const slice = this.batches.endOf(batch);
    const last = this.slicing.lastWindowOf(slice);
    for (let end = slice; end <= last; end += this.slicing.stride) {
      const pane = this.panes.get(keys[batch], end);
      if (pane !== undefined)
        this.context.report.addToPane(pane, unreportedOrigins[batch], undefined, unreported[batch]);
    }
    unreported[batch] = 0;
    unreportedOrigins[batch] = NO_ORIGIN;
  }

  private couldBeLost(own: Batch[]): boolean {
    return own.some((batch) => this.batches.rows[batch] !== undefined);
  }

  private originOfCounted(own: Batch[]): Origin {
    const { statuses, rows } = this.batches;
    return own
      .flatMap((batch) => (statuses[batch] === Status.buffered ? [] : (rows[batch] ?? [])))
      .reduce((all, row) => this.context.report.combine(all, row.origin), NO_ORIGIN);
  }

  private close(pane: PaneId, key: number, end: number, own: Batch[], leftOut: Batch[] | undefined): void {
    for (const batch of own) this.batches.openPanes[batch]--;
    const preview = this.previews.take(key, end);
    if (preview !== undefined) this.aggregation.groups.close(preview);
    this.panes.take(key, end);
    this.context.report.purgePane(pane);
    if (leftOut) for (const batch of leftOut) this.reportLeftOut(batch, end);
    this.batches.prune(key);
  }

  private reportLeftOut(batch: Batch, end: number): void {
    const { report } = this.context;
    const { rows, statuses, openPanes } = this.batches;
    const lostForGood = statuses[batch] !== Status.counted && openPanes[batch] === 0;
    for (const { row, origin } of rows[batch] ?? []) {
      const lateness = {
        ...closedWindow(this.aggregation.time, this.timeOf(row), this.slicing.startOf(end), end),
        reason: DropReason.unflushed,
      };
      if (lostForGood) report.drop(origin, lateness);
      else report.miss(origin, lateness);
    }
  }
}
