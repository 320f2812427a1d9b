import type { AggregateCall, Expr } from '../expressions/expr';
import type { Span } from '../values/fault';
import type { Field, SqlType } from '../values/types';
import type { MatchSpec } from './match-spec';
import type { Table } from './table';

/** One node is one operator. A node that two others read is one shared object, and runs once. */
export type PlanNode =
  | ScanNode
  | ValuesNode
  | MiniBatchNode
  | CalcNode
  | UnionNode
  | ExpandNode
  | UnnestNode
  | NormalizeNode
  | MaterializeNode
  | WindowTableNode
  | WindowAggregateNode
  | GroupWindowNode
  | WindowRankNode
  | WindowDeduplicateNode
  | WindowJoinNode
  | SortNode
  | OverNode
  | DeduplicateNode
  | RankNode
  | LimitNode
  | GroupAggregateNode
  | JoinNode
  | IntervalJoinNode
  | TemporalJoinNode
  | LookupJoinNode
  | FakerLookupNode
  | MatchNode
  | FinalRowsNode
  | BatchOverNode;

export interface Column extends Field {
  /** Set on a time attribute. A proctime cell holds nothing; reading it as a value is a call to the clock. */
  time?: 'rowtime' | 'proctime';
  /** It was a time attribute until this step, in words: "the regular join". */
  lostBy?: string;
  /** With `lostBy`: it was event time. */
  wasRowtime?: boolean;
  /** It is the start or end of a window in GROUP BY, whose time attribute this function gives. */
  timeHelper?: string;
  window?: WindowMark;
}

/** Says that a column still describes the window that a window function gave its row. */
export interface WindowMark {
  /** `key` is a SESSION's PARTITION BY column. */
  role: 'start' | 'end' | 'time' | 'key';
  shape: WindowShape;
  time: 'rowtime' | 'proctime';
  timeType: SqlType;
}

interface Node<Kind extends string> {
  kind: Kind;
  /** Two for a join: left, then right. */
  inputs: PlanNode[];
  columns: Column[];
  /** It may emit more than inserts. */
  updating: boolean;
  /** Its readers need -U; when false it leaves them out. */
  updateBefore: boolean;
  /** The columns that Flink's operator has, if ours has spare ones. Operators that differ in this are not shared. */
  carries?: number[];
  /** The clause that it comes from. */
  span: Span;
}

/** An input column that is a time attribute. */
export interface TimeColumn {
  index: number;
  time: 'rowtime' | 'proctime';
}

export interface SortKey {
  index: number;
  descending: boolean;
  nullsFirst: boolean;
}

export type WindowShape =
  | { kind: 'tumble'; size: number; offset: number }
  | { kind: 'hop'; size: number; slide: number; offset: number }
  | { kind: 'cumulate'; size: number; step: number; offset: number }
  | { kind: 'session'; gap: number; partitionBy: number[] };

/** Rows that already carry `window_start` and `window_end`. */
export interface AttachedWindow {
  shape: WindowShape;
  start: number;
  end: number;
  time: 'rowtime' | 'proctime';
  /** The windows were cut on a TIMESTAMP_LTZ, so their bounds are in the session zone. */
  zoned: boolean;
}

/** Emits every column of the table. */
export interface ScanNode extends Node<'scan'> {
  table: Table;
}

/** Bounded: emits its rows at clock 0 and ends. */
export interface ValuesNode extends Node<'values'> {
  rows: Expr[][];
}

/** Follows a scan, and marks the end of each mini-batch with a watermark. */
export interface MiniBatchNode extends Node<'mini-batch'> {
  interval: number;
  /** By event time it thins out the table's watermarks; by processing time it replaces them with the wall clock's. */
  time: TimeColumn['time'];
}

export interface CalcNode extends Node<'calc'> {
  filter?: Expr;
  projection: Expr[];
}

export type UnionNode = Node<'union'>;

/** One row for each projection: grouping sets. */
export interface ExpandNode extends Node<'expand'> {
  projections: Expr[][];
}

/** The input's columns, then the element's (a ROW's fields; a MAP's key and value), then the position if asked. */
export interface UnnestNode extends Node<'unnest'> {
  collection: Expr;
  outer: boolean;
  ordinality: boolean;
}

/** Turns upserts into a full changelog. */
export interface NormalizeNode extends Node<'normalize'> {
  keys: number[];
  /** A row that fails it counts as a delete of its key. */
  filter?: Expr;
}

/** Turns a full changelog into upserts for a table whose primary key is not a key of the query. */
export interface MaterializeNode extends Node<'materialize'> {
  keys: number[];
  /** The query's own key, by which a row finds the one that it replaces; without one, whole rows are compared. */
  upsertKey?: number[];
}

/** A window function by itself: the input's columns, then `window_start`, `window_end`, `window_time`. */
export interface WindowTableNode extends Node<'window-table'> {
  shape: WindowShape;
  timeColumn: TimeColumn;
}

/** Keys, aggregates, then `window_start`, `window_end`, `window_time`. */
export interface WindowAggregateNode extends Node<'window-aggregate'> {
  window: { shape: WindowShape; timeColumn: TimeColumn } | AttachedWindow;
  keys: number[];
  aggregates: AggregateCall[];
  /** Flink would run it as a local and a global phase. */
  twoPhase: boolean;
}

/** Legacy `GROUP BY TUMBLE(…)`. Keys, aggregates, then the window's start, end and time attribute. */
export interface GroupWindowNode extends Node<'group-window'> {
  shape: WindowShape;
  timeColumn: TimeColumn;
  keys: number[];
  aggregates: AggregateCall[];
  /** Set when on; 0 fires at every record. */
  earlyFireDelay?: number;
  lateFireDelay?: number;
  allowedLateness: number;
}

interface Ranking {
  partitionBy: number[];
  orderBy: SortKey[];
  /** From 1, both included. */
  firstRank: number;
  lastRank: number;
  /** Appends the rank, a BIGINT, to the input's columns. */
  emitsRank: boolean;
}

/** `partitionBy` leaves out the window's columns. */
export interface WindowRankNode extends Node<'window-rank'>, Ranking {
  window: AttachedWindow;
}

export interface WindowDeduplicateNode extends Node<'window-deduplicate'> {
  window: AttachedWindow;
  keys: number[];
  timeColumn: TimeColumn;
  keep: 'first' | 'last';
}

export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';

/** Output is the left columns then the right; semi and anti joins emit the left alone. */
interface Joining {
  joinType: JoinType;
  /** Pairwise of one type. */
  leftKeys: number[];
  rightKeys: number[];
  /** For each key, whether NULL matches NULL (IS NOT DISTINCT FROM). */
  nullsMatch: boolean[];
  /** The rest of the condition, over left then right columns. */
  condition?: Expr;
}

export interface WindowJoinNode extends Node<'window-join'>, Joining {
  leftWindow: AttachedWindow;
  rightWindow: AttachedWindow;
}

export interface JoinNode extends Node<'join'>, Joining {
  /** Each input's smallest known unique key, which decides how its rows are stored and replaced. */
  leftUniqueKey?: number[];
  rightUniqueKey?: number[];
  /** For each side, a hinted TTL that replaces the session's. */
  stateTtls?: (number | undefined)[];
}

/** Matches when `lower <= left time - right time <= upper`. */
export interface IntervalJoinNode extends Node<'interval-join'>, Joining {
  leftTime: TimeColumn;
  rightTime: TimeColumn;
  lower: number;
  upper: number;
}

/** The right input is the versioned table. */
export interface TemporalJoinNode extends Node<'temporal-join'>, Joining {
  leftTime: TimeColumn;
  rightTime: TimeColumn;
}

/** The right input stands for the looked-up table: a row joins what that holds when the row arrives. */
export interface LookupJoinNode extends Node<'lookup-join'>, Joining {
  rightPrimaryKey?: number[];
}

/** The input's columns, then those of a row that the faker table makes up. Its computed columns are left NULL. */
export interface FakerLookupNode extends Node<'faker-lookup'> {
  table: Table;
  /** For each of the table's columns, the value that is asked for, if one is. */
  keys: (Expr | undefined)[];
}

/** ORDER BY a time attribute. */
export interface SortNode extends Node<'sort'> {
  timeColumn: TimeColumn;
  thenBy: SortKey[];
}

/** The input's columns, then the aggregates. The frame ends at the current row. */
export interface OverNode extends Node<'over'> {
  partitionBy: number[];
  /** An ordinary column makes it an updating query. */
  orderBy: TimeColumn | SortKey;
  /** Rows or milliseconds; Infinity is UNBOUNDED. */
  frame: { unit: 'rows' | 'range'; preceding: number };
  aggregates: AggregateCall[];
}

/** Keep-first on rowtime waits for the watermark when the node is not `updating`. */
export interface DeduplicateNode extends Node<'deduplicate'> {
  keys: number[];
  timeColumn: TimeColumn;
  keep: 'first' | 'last';
}

/** Top-N, and ORDER BY with LIMIT. */
export interface RankNode extends Node<'rank'>, Ranking {
  /** Flink's choice, which shapes the changelog. */
  strategy: { kind: 'append' } | { kind: 'retract' } | { kind: 'update-fast'; uniqueKey: number[] };
  /** Written as ORDER BY with LIMIT. */
  fromLimit?: boolean;
}

export interface LimitNode extends Node<'limit'> {
  offset: number;
  count: number;
}

/** Keys, then aggregates. DISTINCT is one without aggregates. */
export interface GroupAggregateNode extends Node<'group-aggregate'> {
  keys: number[];
  aggregates: AggregateCall[];
  /** A hinted TTL that replaces the session's. */
  stateTtl?: number;
  /** Under mini-batch, Flink would run it as a local and a global phase. */
  twoPhase: boolean;
}

export interface MatchNode extends Node<'match'> {
  partitionBy: number[];
  timeColumn: TimeColumn;
  thenBy: SortKey[];
  spec: MatchSpec;
}

/** In batch mode: applies its input's changes, and when that ends emits the rows that are left, as inserts. */
export interface FinalRowsNode extends Node<'final-rows'> {
  orderBy: SortKey[];
}

/** In batch mode: OVER, worked out when the input ends. The input's columns, then the functions. */
export interface BatchOverNode extends Node<'batch-over'> {
  partitionBy: number[];
  orderBy: SortKey[];
  /** Either may be negative, when the whole frame lies on one side of the row. */
  frame: OverNode['frame'] & { following: number };
  /** Aggregates, LAG, LEAD and the ranking functions. */
  functions: AggregateCall[];
}
