import type { Pause } from '../../src/scenario/scenario';

/** A random scenario in parts that can be taken away one by one. */
export interface Draft {
  settings: Record<string, string>;
  tables: TableDraft[];
  /** The statements that fill `changes`, a CDC table, from `b`. */
  changes: string;
  /** What the first query reads. */
  source: 'a' | 'changes';
  valueType: ValueType;
  /** Each reads the one before it. */
  queries: QueryDraft[];
  /** How the queries are put together: as views, as a WITH clause, or as jobs chained through a table. */
  assembly: 'with' | 'views' | 'chained';
  /** Set when the result is written to a table, which is read back if it has a key. */
  sink?: 'by k' | 'by k and v' | 'print' | 'blackhole' | 'statement set';
}

/** The type of `v` in every table. */
export type ValueType = 'INT' | 'DECIMAL(6, 2)' | 'DOUBLE';

export interface TableDraft {
  name: string;
  columns: string;
  watermark?: string;
  /** Holds the connector, if it has one. */
  fixedOptions: Record<string, string>;
  options: Record<string, string>;
  /** A roundabout way to give the table its watermark and options. */
  declaredBy?: 'hint' | 'LIKE' | 'ALTER';
  partitions: number;
  pauses?: Pause[];
  rows: RowDraft[];
}

export interface RowDraft {
  values: string;
  arrival: number;
  partition: number;
}

/** Stands for a query's input in its SQL. */
export const INPUT = '$input';

/** A query over INPUT that gives at least `k`, `v` and `ts`, so that any query can follow any other. */
export interface QueryDraft {
  name: string;
  sql: string;
  /** `ts` is still a time attribute, and rows are only ever inserted. */
  timed: boolean;
  /** It fires windows on a wall-clock period, and those of one millisecond come in no promised order. */
  beats?: boolean;
  /** What it needs to be set. */
  settings?: Record<string, string>;
}
