import type { Group, Groups } from '../../expressions/expr';
import type { WindowAggregateNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import type { Timer, Timers } from '../../runtime/timers';
import type { StateEntry } from '../../trace/run';
import { NONE, type Origin } from '../../trace/trace';
import { ChangeKind, type Row } from '../../values/value';
import { requiredRowtimeOf, timeReader } from '../support/rowtime';
import { Aggregation } from './aggregation';
import { type Batch, Batches, Status } from './batches';
import { type FixedShape, floorTo, shapeLabel, Slicing } from './shapes';
import { SliceBuffer } from './slice-buffer';
import { SlicePanes } from './slice-panes';
import { WindowMap } from './window-map';
import { closedWindow, type WindowTime, windowTimeFor, windowTimeOfColumn } from './window-time';

/** Batches of the first phase that wait for the second. */
interface Partials {
  key: number;
  end: number;
  batches: Batch[];
}

/**
 * TUMBLE, HOP and CUMULATE aggregates, by Flink's own route, since the order of rows rests on it. A row joins one slice
 * (a stride of time) and waits in a buffer, or in two, one after the other. A flush moves it into its slice's state and
 * sets the slice's timer. A timer puts a window together from slices, and sets the timer of the next window.
 *
 * With HOP(5 s slide, 10 s size), a row at 7 s joins slice [5, 10), which windows [0, 10) and [5, 15) both read. At
 * watermark 12 s it has missed the first and counts in the second. From 14.999 s on it is dropped.
 */
export class SlicedAggregate implements Operator {
  readonly label: string;
  private readonly aggregation: Aggregation;
  private readonly groups: Groups;
  private readonly time: WindowTime;
  private readonly slicing: Slicing;
  private readonly stride: number;
  private readonly byClock: boolean;
  private readonly twoPhase: boolean;
  /** Flink counts rows only where it must, so an empty window of another kind gives a row of zeros and NULLs. */
  private readonly skipsEmpty: boolean;
  /** Where rows carry their window's end, or -1. */
  private readonly endColumn: number;
  private readonly timeOf: (row: Row) => number;
  private readonly offset: number;
  /** Windows may close between the watermarks at which Flink looks at its buffer. */
  private readonly offGrid: boolean;
  private readonly buffer: SliceBuffer<Batch>;
  private readonly partials: SliceBuffer<Partials>;
  private readonly slices = new WindowMap<Group>();
  private readonly timers: Timers;
  private readonly batches: Batches;
  private readonly panes: SlicePanes;
  /** The watermark, which during a flush is still the one before. */
  private progress = -Infinity;

  constructor(
    node: WindowAggregateNode,
    private readonly shape: FixedShape,
    private readonly context: OperatorContext,
  ) {
    const { window } = node;
    const cuts = 'timeColumn' in window;
    this.label = shapeLabel(shape);
    this.time = cuts ? windowTimeOfColumn(node, window.timeColumn, context) : windowTimeFor(window.zoned, context);
    this.aggregation = new Aggregation(node, context, this.time);
    this.groups = this.aggregation.groups;
    this.slicing = new Slicing(shape, !cuts);
    this.stride = this.slicing.stride;
    this.offset = shape.offset;
    this.byClock = cuts && window.timeColumn.time === 'proctime';
    this.twoPhase = node.twoPhase;
    this.skipsEmpty = shape.kind === 'hop' || node.inputs[0].updating;
    this.endColumn = cuts ? -1 : window.end;
    this.timeOf = cuts
      ? timeReader(window.timeColumn, context, requiredRowtimeOf)
      : (row) => this.time.closesAt(row[window.end] as number);
    this.offGrid = this.time.shifts || shape.offset % this.stride !== 0;
    // Flink's first phase takes no notice of a watermark of 0 or less.
    this.buffer = new SliceBuffer(this.time, this.stride, node.twoPhase ? 1 : -Infinity);
    this.partials = new SliceBuffer(this.time, this.stride);
    const fire = (timer: Timer): void => this.fire(timer);
    this.timers = this.byClock ? context.processingTimers(fire) : context.eventTimers(fire);
    this.batches = new Batches(this.aggregation);
    this.panes = new SlicePanes(context, this.aggregation, this.slicing, this.batches, this.timeOf);
  }

  onRow(row: Row, change: ChangeKind, origin: Origin): void {
    const { stride, endColumn } = this;
    const time = this.timeOf(row);
    const own =
      endColumn < 0 ? floorTo(this.time.local(time), stride, this.offset) + stride : (row[endColumn] as number);
    const key = this.aggregation.keyOf(row);
    let end = own;
    if (this.byClock) this.setTimer(key, own);
    else if (this.isClosed(own)) {
      if (!this.admitLate(origin, time, own)) return;
      if (!this.twoPhase) end = this.divertLate(key, own);
    }
    const batch = this.buffer.get(key, end) ?? this.openBatch(key, end);
    this.batches.rows[batch]?.push({ row, origin, change });
    if (this.twoPhase) this.aggregation.take(this.batches.partials[batch], row, change);
    this.panes.add(batch, row, change, origin);
  }

  onWatermark(watermark: number): void {
    if (this.byClock) return;
    this.flush(watermark);
    this.progress = watermark;
    this.panes.onWatermark(watermark);
  }

  onStop(): void {
    this.panes.reportOpenPanes();
  }

  describeState(): Iterable<StateEntry> {
    return this.panes.describe();
  }

  private isClosed(end: number): boolean {
    return this.time.closesAt(end) <= this.progress;
  }

  private firstOpenEnd(sliceEnd: number): number {
    let end = sliceEnd;
    while (this.isClosed(end)) end += this.stride;
    return end;
  }

  private setTimer(key: number, end: number): void {
    this.timers.set(key, this.time.closesAt(end), end);
  }

  /** Reports a row whose slice has closed, and says whether any of its windows is still open. */
  private admitLate(origin: Origin, time: number, sliceEnd: number): boolean {
    const lastEnd = this.slicing.lastWindowOf(sliceEnd);
    const admitted = !this.isClosed(lastEnd);
    const missedEnd = admitted ? this.firstOpenEnd(sliceEnd) - this.stride : lastEnd;
    const lateness = closedWindow(this.time, time, this.slicing.startOf(missedEnd), missedEnd);
    if (admitted) this.context.report.miss(origin, lateness);
    else this.context.report.drop(origin, lateness);
    if (this.twoPhase) this.buffer.passThrough(sliceEnd);
    return admitted;
  }

  /** Sets the timer of a closed slice's first open window, and returns the slice that this window will read. */
  private divertLate(key: number, sliceEnd: number): number {
    this.setTimer(key, this.firstOpenEnd(sliceEnd));
    return this.slicing.sharing === 'cumulate' ? this.slicing.firstSliceOf(sliceEnd) : sliceEnd;
  }

  private openBatch(key: number, end: number): Batch {
    const { twoPhase } = this;
    const partial = twoPhase ? this.groups.open() : NONE;
    // A window that ends by 1970 may close before the first phase is flushed at all.
    const keepsRows = !twoPhase || this.offGrid || end <= 1;
    const openPanes = this.panes.openFor(key, end, this.firstOpenEnd(end));
    return this.buffer.add(key, end, this.batches.open(key, end, openPanes, partial, keepsRows));
  }

  private flush(progress: number): void {
    for (const batch of this.buffer.advance(progress)) {
      if (this.twoPhase) this.passToSecondPhase(batch);
      else this.store(this.batches.keys[batch], this.batches.endOf(batch), [batch]);
    }
    for (const { key, end, batches } of this.partials.advance(progress)) this.store(key, end, batches);
  }

  private passToSecondPhase(batch: Batch): void {
    const key = this.batches.keys[batch];
    const own = this.batches.endOf(batch);
    if (this.isClosed(this.slicing.lastWindowOf(own))) return this.batches.leaveBuffer(batch);
    const end = this.isClosed(own) ? this.divertLate(key, own) : own;
    const known = this.partials.get(key, end);
    if (known) known.batches.push(batch);
    else this.partials.add(key, end, { key, end, batches: [batch] });
  }

  /** Sets the slice's timer, and adds the batches to its state. */
  private store(key: number, end: number, batches: Batch[]): void {
    const closed = this.isClosed(end);
    if (!this.byClock && !closed) this.setTimer(key, end);
    // A CUMULATE looks at any slice but its first only once, as that slice closes.
    const neverRead = closed && this.slicing.sharing === 'cumulate' && end > this.slicing.firstSliceOf(end);
    const slice = this.sliceAt(key, end);
    // Flink sums them first, which shows in the rounding of a DOUBLE.
    const sum = batches.length === 1 ? slice : this.aggregation.scratch();
    for (const batch of batches) {
      if (!neverRead) this.batches.statuses[batch] = Status.stored;
      this.batches.addTo(batch, sum);
      this.batches.leaveBuffer(batch);
    }
    if (sum !== slice) this.groups.merge(slice, sum);
  }

  private sliceAt(key: number, end: number): Group {
    return this.slices.get(key, end) ?? this.slices.set(key, end, this.groups.open());
  }

  private fire({ key, namespace: end, time }: Timer): void {
    if (this.byClock) this.flush(time);
    const { shape, slicing } = this;
    const { sharing, stride } = slicing;
    const start = slicing.startOf(end);
    const firstEnd = slicing.firstSliceOf(end);
    const batches = this.panes.batchesOf(key, end);
    const total = sharing === 'hop' ? this.sumOfSlices(key, batches) : this.cumulated(key, firstEnd, end);
    const emits = this.groups.rowsIn(total) !== 0 || !this.skipsEmpty;
    const origin = this.panes.fire(key, end, batches, total, emits);
    if (emits) this.context.emit(this.aggregation.resultRow(key, total, start, end), ChangeKind.insert, origin);
    const cumulatesOn = sharing === 'cumulate' && end < start + shape.size;
    if (!cumulatesOn) this.dropSlice(key, firstEnd);
    if (cumulatesOn || (sharing === 'hop' && emits)) this.setTimer(key, end + stride);
  }

  /** The window's first slice, which takes in each later one as it closes. A TUMBLE has only the first. */
  private cumulated(key: number, firstEnd: number, end: number): Group {
    const total = this.sliceAt(key, firstEnd);
    if (end > firstEnd) {
      this.absorb(total, key, end);
      this.dropSlice(key, end);
    }
    return total;
  }

  /** Latest first, as in Flink. */
  private sumOfSlices(key: number, batches: Batch[]): Group {
    const total = this.aggregation.scratch();
    for (let at = batches.length - 1, absorbed = NaN; at >= 0; at--) {
      const end = this.batches.endOf(batches[at]);
      if (end !== absorbed) this.absorb(total, key, (absorbed = end));
    }
    return total;
  }

  private absorb(total: Group, key: number, sliceEnd: number): void {
    const slice = this.slices.get(key, sliceEnd);
    if (slice !== undefined) this.groups.merge(total, slice);
  }

  private dropSlice(key: number, end: number): void {
    const slice = this.slices.take(key, end);
    if (slice !== undefined) this.groups.close(slice);
  }
}
