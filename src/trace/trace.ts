import type { Exchange, Wording } from '../plan/kinds/definition';
import type { MiniBatchNode, PlanNode } from '../plan/nodes';
import type { Pause } from '../scenario/scenario';
import type { Span } from '../values/fault';
import type { Field } from '../values/types';
import type { DiscardReason, DropReason, PaneEvent, RemarkKind, StepKind, TieKind } from './vocabulary';

/**
 * What one job's run leaves behind: tables of typed arrays, cheap to hand to the page. Every table with a `step`
 * column is sorted by it, so seeking is a binary search. Steps count from 1; step 0 is the state before anything.
 * Times are epoch milliseconds; a watermark is -Infinity before the first and Infinity at the end of input.
 */
export interface Trace {
  span: Span;
  zone: string;
  /** The wall clock at virtual clock 0. */
  startTime: number;
  watermarkInterval: number;
  /** The job ran in batch mode. */
  batch?: boolean;
  sources: SourceInfo[];
  /** Inputs before their readers. */
  operators: OperatorInfo[];
  outputs: OutputTrace[];
  watermarks: WatermarkSeries[];
  steps: Steps;
  records: Records;
  links: Links;
  panes: Panes;
  paneEvents: PaneEvents;
  holds: Holds;
  drops: Drops;
  discards: Discards;
  matches: Pairs;
  ties: Ties;
  idleness: Idleness;
  /** Texts that `paneEvents.note` points to. */
  notes: string[];
}

/**
 * Where a row came from. 0 and up is a record; below NO_ORIGIN it is a link, which joins two older origins. A pane's
 * origin grows by one link a row, so each origin names exactly the records that were in it at that moment.
 */
export type Origin = number;
export const NO_ORIGIN = -1;
/** In a step column: it has not happened by the end of the run. */
export const NEVER = 2 ** 31 - 1;
/** In an index column. */
export const NONE = -1;

export interface SourceInfo {
  table: string;
  /** Its scan. */
  operator: number;
  /** Without a watermark, records are placed at their first timestamp column, else at their arrival. */
  timeColumn?: string;
  /** Its times are instants, shown in the session zone; otherwise they are shown as they are, as UTC. */
  zoned: boolean;
  generator: 'none' | 'on-periodic' | 'on-event' | 'assigner';
  delay?: number;
  idleTimeout: number;
  bounded: boolean;
  /** Its rows come from a generator or another job, not from text that could be edited. */
  generated: boolean;
  /** Its file gives each record's timestamp, by which it can be replayed. */
  hasRecordedTimes?: boolean;
  partitions: number;
  /** Each partition's own watermark series; empty unless several partitions have their own generators. */
  partitionWatermarks: number[];
  /** The stretches of the clock in which its feed delivers nothing to a partition. */
  pauses: Pause[];
  columns: Field[];
}

export type OperatorKind = PlanNode['kind'] | 'process';

export interface OperatorInfo {
  /** The plan node's kind, for sentences and the plan graph; the chart has no use for it. */
  kind: OperatorKind;
  wording: Wording;
  /** In a few plain words: "tumbling window, 5 min". */
  label: string;
  /** The time by which it waits or groups, if it does. */
  timeDomain?: 'event' | 'processing';
  /** How long past its end a window still takes rows. */
  allowedLateness?: number;
  /** Set if it collects rows into mini-batches: the most that one takes. */
  bundleSize?: number;
  /** Set if it marks where mini-batches end. */
  miniBatch?: Pick<MiniBatchNode, 'interval' | 'time'>;
  inputs: number[];
  /** One for each input. */
  exchanges: Exchange[];
  span: Span;
  /** The series that it works by, and the one that it passes on. */
  watermark: number;
  outputWatermark: number;
  /** Printed keys, by the ids in `panes.key` and `holds.key`. Empty when unkeyed; very many keys are cut short. */
  keyLabels: string[];
  keyCount: number;
  /** The names of the key's fields. */
  keyNames: string[];
  /** By record, the key that the operator found for it, or NONE. Only in small runs. */
  recordKeys?: Int32Array;
  /** In the order made. A long run has only its first few. */
  remarks?: Remark[];
}

export interface Remark {
  step: number;
  origin: Origin;
  kind: RemarkKind;
  text: string;
  /** The rows that a result was worked out from. */
  basis?: Origin;
}

/** The rows themselves stay in the worker, at the same indexes. */
export interface OutputTrace {
  name: string;
  columns: Field[];
  /** The operator that feeds it. */
  operator: number;
  upsertKey?: number[];
  span: Span;
  count: number;
  step: Int32Array;
  change: Uint8Array;
  origin: Int32Array;
}

/** The rises of one watermark. */
export interface WatermarkSeries {
  count: number;
  step: Int32Array;
  value: Float64Array;
  /** The record that the value was computed from, or NONE. */
  cause: Int32Array;
}

/**
 * Index 0 is the start. A step is one outside cause and all that follows from it: a record with any watermark and
 * firing that it brings, a tick that changed something, a processing-time timer, or the end of an input.
 */
interface Steps {
  /** Counts index 0, so the last step is `count - 1`. */
  count: number;
  kind: Uint8Array & { [index: number]: StepKind };
  clock: Float64Array;
  /** The record read, the source that ended, or NONE. */
  subject: Int32Array;
}

/** In the order read. */
interface Records {
  count: number;
  step: Int32Array;
  source: Uint16Array;
  partition: Uint16Array;
  offset: Float64Array;
  /** NaN for NULL. */
  time: Float64Array;
}

/** Link i is origin `-2 - i`. */
interface Links {
  count: number;
  first: Int32Array;
  second: Int32Array;
}

/** One key's share of one window `[start, end)`, from its first row on. A session that grows merges into a new pane. */
export interface Panes {
  count: number;
  /** When it opened. */
  step: Int32Array;
  operator: Uint16Array;
  key: Int32Array;
  start: Float64Array;
  end: Float64Array;
  /** Its on-time firing, or NEVER. */
  firedStep: Int32Array;
  /** When it was purged or merged away, or NEVER. Later than `firedStep` under allowed lateness. */
  closedStep: Int32Array;
  mergedInto: Int32Array;
  /** All that it ever took in, and how many rows that was. */
  origin: Int32Array;
  rows: Int32Array;
}

/** Every firing, and in small runs every update too. */
interface PaneEvents {
  count: number;
  step: Int32Array;
  pane: Int32Array;
  kind: Uint8Array & { [index: number]: PaneEvent };
  /** The pane's origin at that moment. */
  origin: Int32Array;
  /** Its result then, such as `n 4`, as an index into `notes`; NONE in long runs. */
  note: Int32Array;
}

/** A row that an operator keeps for later. */
interface Holds {
  count: number;
  step: Int32Array;
  operator: Uint16Array;
  origin: Int32Array;
  key: Int32Array;
  /** The watermark that will free it; NaN when no watermark will. */
  until: Float64Array;
  /** When it was released or expired, or NEVER. */
  endStep: Int32Array;
  /** 1 if it waits only for the end of a mini-batch. */
  bundled: Uint8Array;
}

/** A row that came too late for an operator. */
interface Drops {
  count: number;
  step: Int32Array;
  operator: Uint16Array;
  origin: Int32Array;
  reason: Uint8Array & { [index: number]: DropReason };
  /** 1 when it lost only some of its windows or partners, and went on. */
  partial: Uint8Array;
  /** The row's time, and what the late rule compared it with; for a window, `bound` is the window's end. */
  time: Float64Array;
  bound: Float64Array;
  /** NaN unless the reason is a window. */
  windowStart: Float64Array;
  /** The operator's watermark then. */
  watermark: Float64Array;
}

/** A row that the query itself has no use for. */
interface Discards {
  count: number;
  step: Int32Array;
  operator: Uint16Array;
  origin: Int32Array;
  reason: Uint8Array & { [index: number]: DiscardReason };
}

export interface Pairs {
  count: number;
  step: Int32Array;
  operator: Uint16Array;
  first: Int32Array;
  second: Int32Array;
}

/** Rows that the query's own order cannot tell apart, where the choice changed the result. `first` won. */
interface Ties extends Pairs {
  kind: Uint8Array & { [index: number]: TieKind };
}

/** Changes of a partition's status; NONE as the partition means the whole source. */
export interface Idleness {
  count: number;
  step: Int32Array;
  source: Uint16Array;
  partition: Int32Array;
  /** A PartitionStatus. */
  status: Uint8Array;
}
