import type { Lesson } from './lesson';

export const SCENARIO_VERSION = 2;

/** The one unit that is run, saved, shared, taught and tested. Plain JSON; all times are milliseconds. */
export interface Scenario {
  /** Version 2 only added fields, so a version 1 scenario runs as it is. */
  version: 1 | typeof SCENARIO_VERSION;
  title?: string;
  /** Flink SQL. */
  script: string;
  /** A DataStream job that runs beside the script's own jobs. */
  process?: ProcessJob;
  /** By table name. */
  feeds?: Record<string, Feed>;
  /** By table name. Replaces the rows that the script's `INSERT … VALUES` give that table. */
  data?: Record<string, AttachedData>;
  seed?: number;
  /** The wall clock, in epoch milliseconds, when the virtual clock reads 0. */
  startTime?: number;
  /** The horizon: generators produce rows while the virtual clock is below it. */
  runFor?: number;
  lesson?: Lesson;
  /** Whether what the script lacks is assumed. When absent, the page assumes and everything else is strict. */
  assume?: boolean;
  /** Values for `${NAME}`, `{{ name }}` and `<name>` in the script, by name. They hold with or without `assume`. */
  variables?: Record<string, string>;
  /** The user's values in place of assumed ones, by the assumption's id. */
  assumed?: Record<string, string>;
  /** By function name, in lower case. */
  standIns?: Record<string, StandIn>;
  samples?: Samples;
}

/** What takes the place of a function whose code is in a jar. */
export interface StandIn {
  kind?: 'scalar' | 'table' | 'aggregate';
  /** A Flink type. For a table function, a ROW of its columns. */
  returns?: string;
  /** A JavaScript function, run in the sandbox. */
  body?: string;
}

export const SAMPLE_PRESETS = [
  'typical',
  'in-order',
  'out-of-order',
  'late-straggler',
  'quiet-partition',
  'future-clock',
  'burst',
  'empty',
] as const;
export type SamplePreset = (typeof SAMPLE_PRESETS)[number];

/** Which sample rows a source without rows gets while assuming. */
export interface Samples {
  /** For every table that `tables` leaves out. */
  preset?: SamplePreset;
  /** `delay` is the watermark delay that the rows were made for, so that they stay as they are when it is changed. */
  tables?: Record<string, { preset?: SamplePreset; delay?: number }>;
}

export function samplePresetFor({ samples }: Scenario, table: string): SamplePreset {
  return entryFor(samples?.tables, table)?.preset ?? samples?.preset ?? 'typical';
}

/** The scenario in today's version. An empty table may be its very point, so an older one gets no sample rows unasked. */
export function upgraded(scenario: Scenario): Scenario {
  if (scenario.version === SCENARIO_VERSION) return scenario;
  if (scenario.assume) return { ...scenario, version: SCENARIO_VERSION };
  return { ...scenario, version: SCENARIO_VERSION, samples: { preset: 'empty', ...scenario.samples } };
}

/** The scenario as the page runs it: assuming unless told not to, but with no sample rows unasked in a lesson. */
export function assumingByDefault(scenario: Scenario): Scenario {
  if (scenario.assume !== undefined) return scenario;
  const assuming = { ...upgraded(scenario), assume: true };
  return scenario.lesson ? { ...assuming, samples: { preset: 'empty', ...scenario.samples } } : assuming;
}

/** A table may be called `constructor`, so only the record's own entries count. */
export function entryFor<T>(byTable: Record<string, T> | undefined, table: string): T | undefined {
  return byTable && Object.hasOwn(byTable, table) ? byTable[table] : undefined;
}

export const DEFAULT_SEED = 1;
export const DEFAULT_START_TIME = Date.UTC(2026, 0, 1, 12);

/** How one table's rows reach its readers. Rows are numbered from 0 in insert order, across all its INSERTs. */
export interface Feed {
  arrival?: Arrival;
  /** Overrides `DISTRIBUTED BY … INTO n BUCKETS`. */
  partitions?: number;
  /** A partition for each row, or the column that names it. Other rows go by distribution key, else round robin. */
  placement?: number[] | { column: string };
  pauses?: Pause[];
  /** Overrides the rate of a generated table. */
  rowsPerSecond?: number;
  /** Each row's record timestamp, in epoch milliseconds: `$rowtime`, or `METADATA FROM 'timestamp'`. */
  timestamps?: number[];
  /** Each row's kind of change. */
  changes?: ('+I' | '-U' | '+U' | '-D')[];
}

export type Arrival =
  /** Every row at clock 0, so before the first tick. The default. */
  | { mode: 'backlog' }
  /** Row i at `i * gap`. */
  | { mode: 'paced'; gap: number }
  /** At its event time, counted from the script's earliest live event, plus a seeded lag of 0 to `maxLag`. */
  | {
      mode: 'live';
      maxLag: number;
      /** A row that is behind one before it in its partition is due with that one, so disorder stays. */
      keepOrder?: boolean;
    }
  /** At a dump's record timestamps, counted from the script's earliest. Each partition keeps its offset order. */
  | { mode: 'recorded' }
  /** Row i at `times[i]`. Rows past the list's end arrive with the last listed one. */
  | { mode: 'explicit'; times: number[] }
  /** At a column's value: a number of milliseconds, or a timestamp counted from the script's earliest such value. */
  | { mode: 'column'; column: string };

/** Rows of the partition due in `[from, until)` arrive at `until`; without it they never do. */
export interface Pause {
  partition: number;
  from: number;
  until?: number;
}

/** A file's decoded text, kept as the user gave it, with their answers to whatever it left ambiguous. */
export interface AttachedData {
  name?: string;
  text: string;
  dateOrder?: 'day-first' | 'month-first';
  decimalMark?: 'point' | 'comma';
  /** What a number counts when it is too small to be a recent epoch time; days are a spreadsheet's serial dates. */
  timeUnit?: 'seconds' | 'milliseconds' | 'days';
  /** Whether the first row of a delimited file names the columns. Detected when absent. */
  header?: boolean;
  /** The line, from 1, on which a delimited file's table starts. Detected when absent. */
  firstLine?: number;
  /** Whether the last row of a delimited file adds up the others, and is skipped. Detected when absent. */
  totalsRow?: boolean;
}

export interface ProcessJob {
  /** The table whose rows and `WATERMARK` clause feed the function. */
  table: string;
  /** The table that it collects rows into, and those that it may send rows aside to. */
  output: string;
  sideOutputs?: string[];
  /** JavaScript: a keyed process function. */
  source: string;
}
