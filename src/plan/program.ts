import type { Expr } from '../expressions/expr';
import type { Notice, Span } from '../values/fault';
import type { PlanNode } from './nodes';
import type { Table, Topic } from './table';

/** A whole script, checked and planned. */
export interface Program {
  topics: Topic[];
  /** In script order. */
  inserts: ValuesInsert[];
  /** In script order. */
  jobs: Job[];
  /** The tables that exist at the script's end. */
  tables: Table[];
  /** In force at the script's end. */
  settings: Settings;
  notices: Notice[];
}

/** `INSERT … VALUES` fills a topic and is no job. Each row has an expression for each of `writtenColumns(table)`. */
export interface ValuesInsert {
  table: Table;
  rows: { values: Expr[]; span: Span }[];
  settings: Settings;
}

/** A query, `INSERT … SELECT`, `CREATE TABLE … AS` or statement set. Sinks that read one table share its scan node. */
export interface Job {
  sinks: Sink[];
  settings: Settings;
  span: Span;
}

export interface Sink {
  /** `query N`, or the written table's name. */
  name: string;
  /** For a table, its columns are `writtenColumns(table)`, already cast and named. */
  input: PlanNode;
  table?: Table;
  /** Set when the rows come without -U: the columns by which +U and -D find the row they replace. */
  upsertKey?: number[];
  span: Span;
}

/** What SET statements say at one place in the script. */
export interface Settings {
  zone: string;
  /** `pipeline.auto-watermark-interval`; 0 is no ticks. */
  watermarkInterval: number;
  /** 0 is off. */
  stateTtl: number;
  /** `execution.runtime-mode` is batch. */
  batch?: boolean;
  /** Set when it is on. A latency or size that is not above 0 is refused only by a job that needs it. */
  miniBatch?: { latency: number; size: number };
  /** Every key that was SET, as written. */
  all: ReadonlyMap<string, string>;
}

/** The columns that an INSERT fills: physical ones, and metadata that is not VIRTUAL. */
export function writtenColumns(table: Table): Table['columns'] {
  return table.columns.filter(
    (column) => column.kind === 'physical' || (column.kind === 'metadata' && !column.virtual),
  );
}
