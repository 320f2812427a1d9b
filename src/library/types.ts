/** The library's public types. Their declarations ship with the package, so they import only the scenario's. */
import type { AttachedData, Feed } from '../scenario/scenario';

/** Milliseconds, or a whole number and a unit: `'500ms'`, `'30s'`, `'5m'`, `'2h'`, `'1d'`. */
export type Duration = number | string;

export type ArrivalChoice = 'recorded' | 'backlog' | 'live' | `column:${string}`;

/** Changes to a job before it runs. Each is the flag of `tidemark run` with that name, except `feeds`. */
export interface RunOptions {
  /** The watermark delay of every watermarked table. */
  delay?: Duration;
  /** Their emit strategy. */
  emit?: 'on-event' | 'on-periodic';
  /** Ends their input after the last row, so that the last windows fire. */
  bounded?: boolean;
  /** By table name: the text of a CSV or JSON file, which replaces the table's rows. */
  data?: Record<string, string | AttachedData>;
  /**
   * When the rows of files arrive: at a dump's record timestamps, all at once, paced by their event time, or at a
   * column's value, as in `'column:received_at'`.
   */
  arrival?: ArrivalChoice;
  /** By table name: when its rows arrive, and in which partitions. */
  feeds?: Record<string, Feed>;
  /** Stops generators after this long on the simulated clock. */
  runFor?: Duration;
  /** Seeds generators and `RAND()`. */
  seed?: number;
  /** Assumes what the script lacks, such as its catalog, functions and rows, and lists that in `assumptions`. */
  assume?: boolean;
  /** Values for placeholders such as `${NAME}`, by name. The flag is `--var`. */
  variables?: Record<string, string>;
}

export interface LinkOptions extends RunOptions {
  /** Where Tidemark is served. By default `http://127.0.0.1:4180/`, the address of `tidemark serve`. */
  site?: string;
}

/** What `tidemark run --format json` prints. Later versions may add fields. */
export interface RunResult {
  /** In script order: `query N` for each query, and each table that a job writes. */
  outputs: Output[];
  dropped: DroppedRecord[];
  /** Why rows are missing or might change. */
  findings: Finding[];
  /** What was skipped or cut short. */
  notices: string[];
  /** What the script lacks, and what was taken in its place. Empty without `assume`. */
  assumptions: Assumption[];
}

export interface Assumption {
  /** Such as `variable:ENV`. A scenario's `assumed` and a finding's `restsOn` go by it. */
  id: string;
  /** Such as `variable`, `function` or `samples`. */
  kind: string;
  message: string;
  /** In the script, from 1. */
  line: number;
  /** Whether another choice could change which rows are late, or when results come. */
  affectsTiming: boolean;
  /** What was taken, where it can be changed: a variable's value, a table's DDL, a stand-in's type, a preset. */
  value?: string;
  /** For a stand-in: the output columns that are computed from it. */
  columns?: { output: string; column: string }[];
}

/** A value as Flink prints it. NULL is `null`. */
export type Cell = string | null;

export interface Output {
  name: string;
  columns: string[];
  changelog: Change[];
  /** The changelog applied. */
  rows: Cell[][];
}

export interface Change {
  op: '+I' | '-U' | '+U' | '-D';
  values: Cell[];
}

export interface DroppedRecord {
  /** The output that lost it. */
  output: string;
  table: string;
  partition: number;
  offset: number;
  reason: string;
  /** The record itself, by column name. */
  values: Record<string, Cell>;
}

export interface Finding {
  /** Such as `delay-too-small`. Match on this: a message may be reworded. */
  code: string;
  message: string;
  /** The ids of the assumptions that can affect it, if any. */
  restsOn?: string[];
}

/** Where a fault lies. */
export interface Place {
  in: 'script' | 'process' | 'data' | 'scenario';
  /** From 1, in the script, the process function or the table's data. */
  line?: number;
  column?: number;
  /** The table whose data it is. */
  table?: string;
  /** A field of the scenario, such as `feeds.clicks.placement`. */
  path?: string;
}
