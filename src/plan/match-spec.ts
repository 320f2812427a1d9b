import type { AggregateCall, Expr } from '../expressions/expr';
import type { Span } from '../values/fault';

/** A MATCH_RECOGNIZE pattern. Its conditions and measures are expressions whose columns are the `slots`. */
export interface MatchSpec {
  /** In pattern order; each takes a run of neighbouring rows. */
  variables: PatternVariable[];
  slots: MatchSlot[];
  measures: Expr[];
  skip: { kind: 'past-last-row' | 'to-next-row' } | { kind: 'to-first' | 'to-last'; variable: number; span: Span };
  /** A match must end less than this long after its first row. */
  within?: number;
}

export interface PatternVariable {
  name: string;
  min: number;
  /** Infinity when open. */
  max: number;
  /** The next variable may not take a row that this one's condition accepts. */
  greedy: boolean;
  /** Without one, any row will do. */
  condition?: Expr;
}

/** A value read from the rows matched so far: those of one variable, or all of them when `variable` is not set. */
export type MatchSlot =
  | { kind: 'row'; variable?: number; from: 'first' | 'last'; offset: number; expr: Expr }
  | { kind: 'aggregate'; variable?: number; call: AggregateCall }
  /** MATCH_ROWTIME() or MATCH_PROCTIME(). */
  | { kind: 'time'; time: 'rowtime' | 'proctime' };
