import type { Group } from '../../expressions/expr';
import type { GroupWindowNode } from '../../plan/nodes';
import type { Firing, Operator, OperatorContext, PaneId } from '../../runtime/operator';
import type { Timer, Timers } from '../../runtime/timers';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason, PaneEvent } from '../../trace/vocabulary';
import { ChangeKind, type Row } from '../../values/value';
import { sameRow, type Traced } from '../support/rows';
import { timeReader } from '../support/rowtime';
import { Aggregation } from './aggregation';
import { createSessionAggregate } from './session-aggregate';
import { firstEndOf, type FixedShape, floorTo, lastEndOf, shapeLabel, strideOf } from './shapes';
import { WindowMap } from './window-map';
import { closedWindow, type WindowTime, windowTimeOfColumn } from './window-time';

/** Flink's periodic firings never stop. Ours pause after this many with nothing new, so that a run can end. */
const MOST_IDLE_FIRINGS = 16;

interface Slice {
  start: number;
  group: Group;
  /** The end of the last window that reads it. */
  lastEnd: number;
  /**
   * Windows that end in a skipped hour close together in any order, so the last may clear it before the others fire.
   */
  cleared: boolean;
}

interface Pane {
  id: PaneId;
  key: number;
  end: number;
  slices: Slice[];
  firedOnTime: boolean;
  /** The result last emitted, and the rows that have come since. Kept only under early or late firing. */
  emitted: Traced | undefined;
  pending: Origin[];
  /** Its periodic early or late firing, by the wall clock, and how many more times that comes before it pauses. */
  periodic: { period: number; next: number; left: number } | undefined;
}

export function createGroupWindow(node: GroupWindowNode, context: OperatorContext): Operator {
  const { shape } = node;
  if (shape.kind === 'session') return createSessionAggregate(node, shape.gap, node.timeColumn, context);
  return new GroupWindow(node, shape, context);
}

/** Legacy `GROUP BY TUMBLE(…)` and `HOP(…)`: the only windows that can fire early, and again for late rows. */
class GroupWindow implements Operator {
  readonly label: string;
  private readonly aggregation: Aggregation;
  private readonly time: WindowTime;
  private readonly timeOf: (row: Row) => number;
  private readonly byClock: boolean;
  private readonly updates: boolean;
  readonly allowedLateness: number;
  private readonly sliceLength: number;
  private readonly slices = new WindowMap<Slice>();
  private readonly panes = new WindowMap<Pane>();
  private readonly clockTimers: Timers;
  private readonly timers: Timers;

  constructor(
    private readonly node: GroupWindowNode,
    private readonly shape: FixedShape,
    private readonly context: OperatorContext,
  ) {
    this.label = shapeLabel(shape);
    this.time = windowTimeOfColumn(node, node.timeColumn, context);
    this.timeOf = timeReader(node.timeColumn, context);
    this.aggregation = new Aggregation(node, context, this.time);
    this.byClock = node.timeColumn.time === 'proctime';
    this.updates = node.earlyFireDelay !== undefined || (!this.byClock && node.lateFireDelay !== undefined);
    this.allowedLateness = this.byClock ? 0 : node.allowedLateness;
    this.sliceLength = greatestCommonDivisor(shape.size, strideOf(shape));
    this.clockTimers = context.processingTimers((timer) => this.onClock(timer));
    this.timers = this.byClock ? this.clockTimers : context.eventTimers((timer) => this.onWindowTimer(timer));
  }

  onRow(row: Row, change: ChangeKind, origin: Origin): void {
    const { shape, context } = this;
    const time = this.timeOf(row);
    const local = this.time.local(time);
    const stride = strideOf(shape);
    const firstEnd = firstEndOf(shape, local);
    const lastEnd = lastEndOf(shape, local);
    if (firstEnd > lastEnd) return context.report.discard(origin, DiscardReason.unmatched);
    let firstOpen = firstEnd;
    while (firstOpen <= lastEnd && this.isPurged(firstOpen)) firstOpen += stride;
    if (firstOpen > firstEnd) {
      const lateness = closedWindow(this.time, time, firstOpen - stride - shape.size, firstOpen - stride);
      if (firstOpen > lastEnd) return context.report.drop(origin, lateness);
      context.report.miss(origin, lateness);
    }

    const key = this.aggregation.keyOf(row);
    const start = floorTo(local, this.sliceLength, shape.offset);
    const known = this.slices.get(key, start);
    const slice =
      known ?? this.slices.set(key, start, { start, group: this.aggregation.groups.open(), lastEnd, cleared: false });
    this.aggregation.take(slice.group, row, change);
    for (let end = lastEnd; end >= firstOpen; end -= stride) {
      const opened = this.panes.get(key, end);
      const pane = opened ?? this.open(key, end);
      if (!known || !opened) pane.slices.push(slice);
      this.add(pane, origin);
    }
  }

  *describeState(): Iterable<StateEntry> {
    for (const pane of this.panes.values()) {
      const entry = this.aggregation.stateEntry(pane.key, pane.end - this.shape.size, pane.end, this.groupOf(pane));
      yield this.hasClosed(pane) ? { ...entry, text: `${entry.text}; closed, but kept for late rows` } : entry;
    }
  }

  private isPurged(end: number): boolean {
    return !this.byClock && this.time.closesAt(end + this.allowedLateness) <= this.context.watermark;
  }

  private hasClosed(pane: Pane): boolean {
    return !this.byClock && this.time.closesAt(pane.end) <= this.context.watermark;
  }

  private open(key: number, end: number): Pane {
    const id = this.context.report.openPane(key, this.time.edge(end - this.shape.size), this.time.edge(end));
    const pane: Pane = {
      id,
      key,
      end,
      slices: [],
      firedOnTime: false,
      emitted: undefined,
      pending: [],
      periodic: undefined,
    };
    if (!this.hasClosed(pane)) this.timers.set(key, this.time.closesAt(end), end);
    // Flink sets no clean-up timer before 1970.
    this.timers.set(key, this.time.closesAt(Math.max(1, end + this.allowedLateness)), end);
    return this.panes.set(key, end, pane);
  }

  private add(pane: Pane, origin: Origin): void {
    const { report } = this.context;
    report.addToPane(pane.id, origin, report.wantsNotes ? this.noteSoFar(pane) : undefined);
    if (!this.updates) return;
    pane.pending.push(origin);
    const closed = this.hasClosed(pane);
    // A window whose very first row is late has had no on-time firing, and Flink then fires it for every row.
    const delay = closed ? (pane.firedOnTime ? this.node.lateFireDelay : 0) : this.node.earlyFireDelay;
    if (delay === 0) this.fire(pane, closed ? PaneEvent.firedLate : PaneEvent.firedEarly);
    else if (delay !== undefined) this.schedulePeriodic(pane, delay);
  }

  private noteSoFar(pane: Pane): string {
    const { aggregation } = this;
    const rows = pane.slices.reduce(
      (sum, { group, cleared }) => sum + (cleared ? 0 : aggregation.groups.rowsIn(group)),
      0,
    );
    return aggregation.countIfTooMany(rows) ?? aggregation.resultText(this.groupOf(pane));
  }

  private schedulePeriodic(pane: Pane, period: number): void {
    const now = this.context.surroundings.now();
    if (pane.periodic?.period !== period) pane.periodic = { period, next: now + period, left: 0 };
    const { periodic } = pane;
    periodic.left = MOST_IDLE_FIRINGS;
    if (periodic.next < now) periodic.next = floorTo(now - 1, period, periodic.next) + period;
    this.clockTimers.set(pane.key, periodic.next, pane.end);
  }

  private onClock(timer: Timer): void {
    const pane = this.panes.get(timer.key, timer.namespace);
    if (!pane) return;
    if (this.byClock && timer.time === this.time.closesAt(pane.end)) return this.onWindowTimer(timer);
    if (pane.periodic?.next !== timer.time) return;
    pane.periodic.next += pane.periodic.period;
    if (--pane.periodic.left > 0) this.clockTimers.set(pane.key, pane.periodic.next, pane.end);
    if (pane.pending.length > 0) this.fire(pane, this.hasClosed(pane) ? PaneEvent.firedLate : PaneEvent.firedEarly);
  }

  private onWindowTimer({ key, namespace: end, time }: Timer): void {
    const pane = this.panes.get(key, end);
    if (!pane) return;
    if (time === this.time.closesAt(end)) {
      pane.firedOnTime = true;
      if (this.node.lateFireDelay && pane.periodic?.period !== this.node.lateFireDelay) pane.periodic = undefined;
      this.fire(pane, PaneEvent.firedOnTime);
    }
    if (time >= this.time.closesAt(end + this.allowedLateness)) this.purge(pane);
  }

  private groupOf({ slices }: Pane): Group {
    if (slices.length === 1 && !slices[0].cleared) return slices[0].group;
    const total = this.aggregation.scratch();
    for (const { group, cleared } of slices.sort((a, b) => a.start - b.start))
      if (!cleared) this.aggregation.groups.merge(total, group);
    return total;
  }

  private fire(pane: Pane, timing: Firing): void {
    const { context } = this;
    const { emitted, pending } = pane;
    const group = this.groupOf(pane);
    const row = this.aggregation.resultRow(pane.key, group, pane.end - this.shape.size, pane.end);
    const emptied = this.aggregation.groups.rowsIn(group) === 0 && this.node.inputs[0].updating;
    const unchanged = emitted !== undefined && !emptied && sameRow(emitted.row, row);
    pane.pending = [];
    if (unchanged) for (const origin of pending) context.report.discard(origin, DiscardReason.unchanged);
    if (unchanged && timing !== PaneEvent.firedOnTime) return;
    const origin = context.report.firePane(pane.id, timing, this.aggregation.note(group));
    if (unchanged) return;
    pane.emitted = emptied ? undefined : { row, origin };
    if (emptied) {
      if (emitted) context.emit(emitted.row, ChangeKind.delete, origin);
      else context.report.discard(origin, DiscardReason.superseded);
      return;
    }
    if (emitted) context.emit(emitted.row, ChangeKind.updateBefore, emitted.origin);
    context.emit(row, emitted ? ChangeKind.updateAfter : ChangeKind.insert, origin);
  }

  private purge(pane: Pane): void {
    const { report } = this.context;
    if (pane.periodic) this.clockTimers.cancel(pane.key, pane.periodic.next, pane.end);
    this.panes.take(pane.key, pane.end);
    for (const slice of pane.slices.filter(({ lastEnd }) => lastEnd === pane.end)) {
      this.slices.take(pane.key, slice.start);
      slice.cleared = true;
      this.aggregation.groups.close(slice.group);
    }
    for (const origin of pane.pending) report.discard(origin, DiscardReason.expired);
    report.purgePane(pane.id);
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
