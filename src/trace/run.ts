import type { Program } from '../plan/program';
import type { Assumption } from '../scenario/assumption';
import type { SampledTable } from '../scenario/samples';
import type { Fault, Notice, Span } from '../values/fault';
import type { RowStore } from '../values/row-store';
import type { Row } from '../values/value';
import type { Trace } from './trace';

/** A scenario, run. Only the traces go to the page; the rows stay where they were made. */
export interface Run {
  program: Program;
  /** In script order, with any process job last. */
  jobs: JobRun[];
  notices: Notice[];
  /** Empty for a strict run. Those that can affect timing come first. */
  assumptions: Assumption[];
  /** The tables that got sample rows. */
  samples: SampledTable[];
  /** The horizon, when a generator without an end was stopped by it. */
  horizon?: number;
  /** The rates of the generators that ran slower than Flink's default, by table name. */
  slowed?: Record<string, number>;
}

export interface JobRun {
  trace: Trace;
  /** For each of the trace's outputs, its changelog's rows. */
  outputRows: RowStore[];
  /** A record's row, with its source's columns. */
  recordRow(record: number): Row;
  /** Where an `INSERT … VALUES` wrote it, and its number among its table's rows, by which feeds know it. */
  recordPlace(record: number): { index: number; span?: Span };
  /** Runs the job again as far as the step, and looks inside. */
  snapshotAt(step: number): OperatorSnapshot[];
  /** Why the job stopped early, as it would in Flink. The trace holds all that came before. */
  failure?: Fault;
}

export interface OperatorSnapshot {
  watermark: number;
  rowsIn: number;
  rowsOut: number;
  dropped: number;
  /** The first few hundred of each, with the full counts. */
  state: StateEntry[];
  stateCount: number;
  timers: TimerEntry[];
  timerCount: number;
}

/** One thing that an operator holds, in words. */
export interface StateEntry {
  key: string;
  /** A window's bounds, or a row's time. */
  start?: number;
  end?: number;
  text: string;
}

export interface TimerEntry {
  key: string;
  time: number;
  domain: 'event' | 'processing';
}
