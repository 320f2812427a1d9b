import type { UserFunction } from '../sql/user-function';
import type { Span } from '../values/fault';
import type { SqlType } from '../values/types';
import type { Row, Value } from '../values/value';

/** A typed expression over one row. Implicit casts are explicit here. */
export type Expr = { type: SqlType; span: Span } & (
  | { kind: 'literal'; value: Value }
  | { kind: 'column'; index: number }
  /**
   * Functions and operators alike, by upper-case registry name: `AND` and `OR` (any number of arguments), `NOT`, `=`,
   * `<>`, `<`, `<=`, `>`, `>=`, `+`, `-`, `IS NULL`, `CAST`, `CASE`, `CURRENT_WATERMARK`… BETWEEN is spelled out as AND.
   */
  | { kind: 'call'; name: string; args: Expr[]; user?: UserFunction }
);

export interface AggregateCall {
  /** Upper-case registry name; LAG is one too. */
  name: string;
  user?: UserFunction;
  args: Expr[];
  distinct: boolean;
  filter?: Expr;
  /** Set by the planner for MAX of a value that only rises, or MIN of one that only falls. */
  ignoresRetractions?: boolean;
  type: SqlType;
  span: Span;
}

/** What an expression may ask of the place where it runs. */
export interface Surroundings {
  /** The session zone, as `table.local-time-zone` names it. */
  zone: string;
  /** The virtual wall clock, in epoch milliseconds. */
  now(): number;
  /** The evaluating operator's watermark: -Infinity before the first, Infinity once the input has ended. */
  watermark(): number;
  /** Seeded, in [0, 1). */
  random(): number;
  /** Counts a computed value, which an aggregate may keep, against the run's memory. */
  chargeMemory?(value: Value): void;
  /** Counts work that can be far more than a row's usual share against the run's budget. */
  chargeWork?(operations: number): void;
}

export type Evaluator = (row: Row) => Value;

/** The number of one group in its `Groups`. */
export type Group = number;

/**
 * The running state of a list of aggregate calls, for any number of groups. It lies in one array for each call rather
 * than in objects for each group, since reaching those takes longer than adding to them.
 */
export interface Groups {
  /** An empty group. It may get the number of a closed one. */
  open(): Group;
  close(group: Group): void;
  add(group: Group, row: Row): void;
  /** Only when compiled with `retracts`. */
  retract(group: Group, row: Row): void;
  /** `from` is left as it was. */
  merge(into: Group, from: Group): void;
  /** Merges, and closes `from`, which spares copying its state. */
  absorb(into: Group, from: Group): void;
  /** Those added, less those retracted. */
  rowsIn(group: Group): number;
  /** A new array: the cells of `before`, one value a call, and `spare` places left to fill. */
  results(group: Group, before?: Row, spare?: number): Value[];
}
