import type { Span } from '../values/fault';

/** Rows are numbered as in a Feed: from 0 in insert order, across all the table's `INSERT … VALUES`. */
export type EventEdit =
  /** In the trace's event-time milliseconds. */
  | { kind: 'time'; row: number; time: number }
  /** The value as a user types it, without SQL's quotes; null is NULL. */
  | { kind: 'cell'; row: number; column: string; text: string | null }
  /** Afterwards the row is number `to`. Explicit arrival times stay with the places, partitions go with the row. */
  | { kind: 'move'; row: number; to: number }
  | { kind: 'delete'; row: number }
  | {
      kind: 'add';
      /** The new row's number; by default it comes last. */
      at?: number;
      /** The row whose other cells it copies; by default its neighbour. */
      like?: number;
      time?: number;
      cells?: Record<string, string | null>;
      /** Counts only where the feed's placement is a list. */
      partition?: number;
      /** Counts only where the feed's arrival is explicit. */
      arrival?: number;
    };

export interface EventList {
  /** Those that an INSERT can fill. `isTime` marks the one that event time comes from. */
  columns: { name: string; type: string; isTime: boolean }[];
  total: number;
  /** Cells as Flink prints them, and null for NULL. */
  rows: { row: number; cells: (string | null)[]; span: Span }[];
}
