import type { Surroundings } from '../expressions/expr';
import type { Settings } from '../plan/program';
import type { StateEntry } from '../trace/run';
import type { Origin } from '../trace/trace';
import type { DiscardReason, DropReason, PaneEvent, RemarkKind, TieKind } from '../trace/vocabulary';
import type { Field } from '../values/types';
import type { ChangeKind, Row } from '../values/value';
import type { KeyTable } from './key-table';
import type { Timer, Timers } from './timers';
import type { WorkBudget } from './work-budget';

/**
 * When the watermark rises, the engine sets `context.watermark`, calls `onWatermark`, fires the due event-time
 * timers, and only then passes the watermark on.
 *
 * An operator accounts for every row it takes: its origin must end up in an emitted row, a pane or a hold, or be
 * reported as dropped or discarded. So must whatever a pane or hold gives up.
 */
export interface Operator {
  /** In a few plain words: "tumbling window, 5 min". */
  label: string;
  /** `input` is 0 for the left or only input. */
  onRow(row: Row, change: ChangeKind, origin: Origin, input: number): void;
  onWatermark?(watermark: number): void;
  /** A watermark has come on any input, and may or may not raise its own. */
  beforeWatermark?(): void;
  /** Its inputs have all ended. */
  onEnd?(): void;
  /** The run is over, for whatever reason: the last chance to report what it has put off. */
  onStop?(): void;
  /** Frees what the garbage collector cannot. Nothing is called after it. */
  close?(): void;
  /** How far the watermark that it passes on trails its own. */
  watermarkDelay?: number;
  /** Its input's watermarks stop here, and it sends its own with `context.emitWatermark`. */
  emitsWatermarks?: boolean;
  /** Under mini-batch: the most rows that it collects before it works on them. */
  bundleSize?: number;
  /** How long past its end a window still takes rows. */
  allowedLateness?: number;
  /** What it holds now. */
  describeState?(): Iterable<StateEntry>;
}

export interface OperatorContext {
  readonly settings: Settings;
  /** For compiling this operator's expressions. `now()` is processing time. */
  readonly surroundings: Surroundings;
  readonly report: Reporter;
  /** Each row that it takes is charged already. A loop over its state must charge for itself. */
  readonly work: WorkBudget;
  /** -Infinity before the first watermark, Infinity at the end of input. */
  readonly watermark: number;
  emit(row: Row, change: ChangeKind, origin: Origin): void;
  /** Only with `emitsWatermarks`. It is lost while the input is idle. */
  emitWatermark(watermark: number): void;
  /**
   * The wall-clock time at which the job next has anything to do, besides the timers of those that emit watermarks.
   * That is now, if it has read a record at or after `since`.
   */
  nextActivity(since: number): number;
  /** The operator's one table of keys, whose ids its panes, holds and timers use. */
  keyTable(fields: Field[]): KeyTable;
  eventTimers(onTimer: (timer: Timer) => void): Timers;
  /** By the virtual wall clock, 1 ms after their time. They stop when the input ends, and the clock runs on while any is set. */
  processingTimers(onTimer: (timer: Timer) => void): Timers;
}

export type PaneId = number;
export type HoldId = number;
export type Firing = Exclude<PaneEvent, typeof PaneEvent.updated>;

export interface Lateness {
  reason: DropReason;
  time: number;
  bound: number;
  windowStart?: number;
}

/** The one vocabulary in which operators say what they did. All times are on the time attribute's own scale. */
export interface Reporter {
  /** True while the run is small enough for notes. Build none once it is false. */
  readonly wantsNotes: boolean;
  /** The same for remarks, which end sooner. */
  readonly wantsRemarks: boolean;
  /** The origin of a row made from both. */
  combine(first: Origin, second: Origin): Origin;

  openPane(key: number, start: number, end: number): PaneId;
  /** `note` is the running result, such as `n 3`. In a run too long for notes, one origin may bring many `rows`. */
  addToPane(pane: PaneId, origin: Origin, note?: string, rows?: number): void;
  /** Closes `from`, and moves what it had into `into`. */
  mergePane(from: PaneId, into: PaneId): void;
  /** Returns the origin of the pane's result. */
  firePane(pane: PaneId, timing: Firing, note?: string): Origin;
  purgePane(pane: PaneId): void;

  /** `until` is the watermark that will free it, or NaN. The row counts against the run's memory meanwhile. */
  hold(row: Row, origin: Origin, key: number, until: number): HoldId;
  /** A hold for as long as a mini-batch lasts. */
  bundle(row: Row, origin: Origin, key: number): HoldId;
  release(hold: HoldId): void;

  drop(origin: Origin, lateness: Lateness): void;
  /** It lost some of its windows or partners, and goes on. */
  miss(origin: Origin, lateness: Lateness): void;
  discard(origin: Origin, reason: DiscardReason): void;
  /** Two rows joined. Returns the origin of the joined row. */
  match(left: Origin, right: Origin): Origin;
  tie(winner: Origin, loser: Origin, kind: TieKind): void;
  /** A word or two to write beside the row's record. It does not account for the row. */
  remark(origin: Origin, kind: RemarkKind, text: string, basis?: Origin): void;
}
