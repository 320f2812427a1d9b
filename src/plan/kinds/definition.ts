/**
 * What Tidemark knows of one kind of plan node. No trait has a default, so the compiler lists what a new kind lacks.
 * `sort` in `ordering.ts` is a short example.
 */
import type { AggregateCall } from '../../expressions/expr';
import type { PlanNode, TimeColumn } from '../nodes';

export interface NodeDefinition<Node> extends RuntimeTraits<Node> {
  /** Ends "it would get updates from …". Undefined if it only passes on its inputs' updates. */
  updatesBecause(node: Node): string | undefined;
  /** The sets of columns by which Flink knows that a change finds the row it replaces. */
  upsertKeys(node: Node, metadata: Metadata): number[][];
  /** One for each column, given those of each input. Undefined when Flink knows nothing. */
  trends(node: Node, inputs: (Trend[] | undefined)[]): Trend[] | undefined;
  updateBefore: UpdateBeforeRule<Node>;
}

/** The traits that running a node takes. An operator that comes from DataStream code has only these. */
export interface RuntimeTraits<Node> {
  wording: Wording;
  /** One for each input. */
  exchanges(node: Node): Exchange[];
  /** The time by which it waits or groups, if it does. */
  time(node: Node): TimeColumn['time'] | undefined;
  /** What it keeps besides its holds, which the memory budget counts by themselves. */
  state(node: Node): StateSize[];
  /** Whether the column may hold new values that no memory budget has counted, given such columns of each input. */
  computes(node: Node, column: number, inputs: number[][]): boolean;
}

/** For sentences. It travels in the trace, so it is plain data. */
export interface Wording {
  /** `the sort`. */
  noun: string;
  /** Why it discards a row as unmatched, if not that it "found no match for it". */
  unmatched?: string;
  /** Said of a held row that no watermark will free, if not that it "keeps it for now". `{time}` is the row's time. */
  kept?: string;
}

/** How an input's rows reach a node's subtasks. */
export type Exchange =
  /** Each subtask reads the one before it. */
  | { kind: 'forward' }
  /** Rows with equal keys meet in one subtask. */
  | { kind: 'hash'; keys: number[] }
  /** All rows go to one subtask. */
  | { kind: 'single' }
  /** Every subtask sees every row. The input has no say in the node's watermark or end. */
  | { kind: 'lookup' };

/** At most `rows` rows for each key, or for each pane if the operator has panes, of about `cells` values each. */
export interface StateSize {
  rows: number;
  cells: number;
}

/** Which way a column can move when its row is updated. */
export type Trend = 'constant' | 'rising' | 'falling' | 'any';

export interface UpdateBeforeRule<Node> {
  /** Whether this updating node's rows are still right without -U, for a reader that replaces rows by key. */
  canOmit(node: Node, metadata: Metadata): boolean;
  /** The node and all below it, with `updateBefore` decided. `wanted` says whether its reader needs -U. */
  settle(node: Node, wanted: boolean, metadata: Metadata): PlanNode;
}

/** Lets a definition ask about other nodes, whatever their kind. */
export interface Metadata {
  upsertKeys(node: PlanNode): number[][];
  trendsOf(node: PlanNode): Trend[] | undefined;
  canOmitUpdateBefore(node: PlanNode): boolean;
  settleUpdateBefore(node: PlanNode, wanted: boolean): PlanNode;
}

export const forward = (node: { inputs: unknown[] }): Exchange[] => node.inputs.map(() => ({ kind: 'forward' }));

export function keyedBy(...keysOfInputs: number[][]): Exchange[] {
  return keysOfInputs.map((keys) => (keys.length > 0 ? { kind: 'hash', keys } : { kind: 'single' }));
}

/** For `computes`: its inputs' values go through it uncounted. */
export const asItsInputs = (_node: unknown, _column: number, inputs: number[][]): boolean =>
  inputs.some((columns) => columns.length > 0);

export function inputRows(node: PlanNode, rows: number): StateSize[] {
  return [{ rows, cells: Math.max(...node.inputs.map(({ columns }) => columns.length)) }];
}

/** A DISTINCT, or an aggregate that must be able to retract, may keep a value of every row. */
export function accumulators(node: PlanNode & { aggregates: AggregateCall[] }, retracts: boolean): StateSize[] {
  const collecting = node.aggregates.filter(
    ({ name, distinct }) => distinct || (retracts && !['COUNT', 'SUM', 'AVG'].includes(name)),
  );
  return [
    { rows: 1, cells: node.columns.length + node.aggregates.length },
    { rows: Infinity, cells: 2 * collecting.length },
  ];
}
