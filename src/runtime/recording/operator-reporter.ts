import { NEVER, NO_ORIGIN, NONE, type Origin, type Pairs, type Remark } from '../../trace/trace';
import { PaneEvent, type DiscardReason, type RemarkKind, type TieKind } from '../../trace/vocabulary';
import type { Row } from '../../values/value';
import { BYTES, bytesOf, bytesOfWideRow } from '../memory-budget';
import type { HoldId, Lateness, PaneId, Reporter } from '../operator';
import type { Recorder } from './recorder';
import type { TraceTables } from './tables';

const MOST_REMARKS = 2000;

/** Writes what one operator reports into the trace. */
export class OperatorReporter implements Reporter {
  dropped = 0;
  /** Undefined until it has opened one. */
  openPanes: number | undefined = undefined;
  /** The rows of the panes that it has purged. */
  rowsPurged = 0;
  readonly remarks: Remark[] = [];
  private readonly tables: TraceTables;
  /** The bytes of held rows that are larger than `BYTES.heldRow` allows for. */
  private readonly bulky = new Map<HoldId, number>();

  constructor(
    private readonly recorder: Recorder,
    private readonly operator: number,
    private readonly owner: { readonly watermark: number },
  ) {
    this.tables = recorder.tables;
  }

  get wantsNotes(): boolean {
    return this.recorder.wantsNotes;
  }

  get wantsRemarks(): boolean {
    return this.remarks.length < MOST_REMARKS && this.recorder.wantsNotes;
  }

  combine(first: Origin, second: Origin): Origin {
    return this.recorder.combine(first, second);
  }

  openPane(key: number, start: number, end: number): PaneId {
    this.recorder.memory.take(BYTES.openPane);
    this.openPanes = (this.openPanes ?? 0) + 1;
    const panes = this.tables.panes;
    const i = panes.count++;
    if (i === panes.step.length) this.recorder.grow(panes);
    panes.step[i] = this.stamp();
    panes.operator[i] = this.operator;
    panes.key[i] = key;
    panes.start[i] = start;
    panes.end[i] = end;
    panes.firedStep[i] = NEVER;
    panes.closedStep[i] = NEVER;
    panes.mergedInto[i] = NONE;
    panes.origin[i] = NO_ORIGIN;
    return i;
  }

  addToPane(pane: PaneId, origin: Origin, note?: string, rows = 1): void {
    const panes = this.tables.panes;
    panes.origin[pane] = this.recorder.combine(panes.origin[pane], origin);
    panes.rows[pane] += rows;
    if (note !== undefined || this.recorder.wantsNotes) this.addPaneEvent(pane, PaneEvent.updated, note);
  }

  mergePane(from: PaneId, into: PaneId): void {
    const panes = this.tables.panes;
    panes.origin[into] = this.recorder.combine(panes.origin[into], panes.origin[from]);
    panes.rows[into] += panes.rows[from];
    panes.mergedInto[from] = into;
    this.closePane(from);
  }

  firePane(pane: PaneId, timing: PaneEvent, note?: string): Origin {
    const panes = this.tables.panes;
    if (timing === PaneEvent.firedOnTime) panes.firedStep[pane] = this.recorder.step;
    this.addPaneEvent(pane, timing, note);
    return panes.origin[pane];
  }

  purgePane(pane: PaneId): void {
    this.rowsPurged += this.tables.panes.rows[pane];
    this.closePane(pane);
  }

  hold(row: Row, origin: Origin, key: number, until: number): HoldId {
    const holds = this.tables.holds;
    const bytes = Math.max(bytesOf(row), BYTES.heldRow + bytesOfWideRow(row.length));
    this.recorder.memory.take(bytes);
    if (bytes > BYTES.heldRow) this.bulky.set(holds.count, bytes);
    const i = holds.count++;
    if (i === holds.step.length) this.recorder.grow(holds);
    holds.step[i] = this.stamp();
    holds.operator[i] = this.operator;
    holds.origin[i] = origin;
    holds.key[i] = key;
    holds.until[i] = until;
    holds.endStep[i] = NEVER;
    return i;
  }

  bundle(row: Row, origin: Origin, key: number): HoldId {
    const hold = this.hold(row, origin, key, NaN);
    this.tables.holds.bundled[hold] = 1;
    return hold;
  }

  release(hold: HoldId): void {
    const bulk = this.bulky.size > 0 ? this.bulky.get(hold) : undefined;
    if (bulk !== undefined) this.bulky.delete(hold);
    this.recorder.memory.giveBack(bulk ?? BYTES.heldRow);
    this.tables.holds.endStep[hold] = this.stamp();
  }

  drop(origin: Origin, lateness: Lateness): void {
    this.dropped++;
    this.addDrop(origin, lateness, 0);
  }

  miss(origin: Origin, lateness: Lateness): void {
    this.addDrop(origin, lateness, 1);
  }

  discard(origin: Origin, reason: DiscardReason): void {
    const discards = this.tables.discards;
    const i = discards.count++;
    if (i === discards.step.length) this.recorder.grow(discards);
    discards.step[i] = this.stamp();
    discards.operator[i] = this.operator;
    discards.origin[i] = origin;
    discards.reason[i] = reason;
  }

  match(left: Origin, right: Origin): Origin {
    this.addPair(this.tables.matches, left, right);
    return this.recorder.combine(left, right);
  }

  tie(winner: Origin, loser: Origin, kind: TieKind): void {
    const i = this.addPair(this.tables.ties, winner, loser);
    this.tables.ties.kind[i] = kind;
  }

  remark(origin: Origin, kind: RemarkKind, text: string, basis?: Origin): void {
    if (this.wantsRemarks) this.remarks.push({ step: this.stamp(), origin, kind, text, basis });
  }

  private closePane(pane: PaneId): void {
    this.recorder.memory.giveBack(BYTES.openPane);
    this.openPanes = (this.openPanes ?? 0) - 1;
    this.tables.panes.closedStep[pane] = this.stamp();
  }

  /** Gives the current step, and marks it as one in which something happened. */
  private stamp(): number {
    this.recorder.eventful = true;
    return this.recorder.step;
  }

  private addPaneEvent(pane: PaneId, kind: PaneEvent, note: string | undefined): void {
    const events = this.tables.paneEvents;
    const i = events.count++;
    if (i === events.step.length) this.recorder.grow(events);
    events.step[i] = this.stamp();
    events.pane[i] = pane;
    events.kind[i] = kind;
    events.origin[i] = this.tables.panes.origin[pane];
    events.note[i] = this.recorder.addNote(note);
  }

  private addDrop(origin: Origin, lateness: Lateness, partial: 0 | 1): void {
    const drops = this.tables.drops;
    const i = drops.count++;
    if (i === drops.step.length) this.recorder.grow(drops);
    drops.step[i] = this.stamp();
    drops.operator[i] = this.operator;
    drops.origin[i] = origin;
    drops.reason[i] = lateness.reason;
    drops.partial[i] = partial;
    drops.time[i] = lateness.time;
    drops.bound[i] = lateness.bound;
    drops.windowStart[i] = lateness.windowStart ?? NaN;
    drops.watermark[i] = this.owner.watermark;
  }

  private addPair(pairs: Pairs, first: Origin, second: Origin): number {
    const i = pairs.count++;
    if (i === pairs.step.length) this.recorder.grow(pairs);
    pairs.step[i] = this.stamp();
    pairs.operator[i] = this.operator;
    pairs.first[i] = first;
    pairs.second[i] = second;
    return i;
  }
}
