import { writtenColumns } from '../../plan/program';
import type { Table, Topic } from '../../plan/table';
import { casterFor } from '../../values/cast';
import type { Span } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { ChangeKind, type Row, type Value } from '../../values/value';
import { RECORD_TIMESTAMP } from './table-rows';

/** A topic's rows in insert order, before a feed has said where and when they arrive. */
export class TopicLog {
  rows: Row[] = [];
  /** By the virtual clock. Like `ranks`, it may have room past the last row. */
  arrivals = new Float64Array(0);
  /** The order in which rows were written, across all topics. */
  ranks = new Int32Array(0);
  /** The rest are by row too, and have holes where nothing was given. */
  readonly spans: Span[] = [];
  readonly timestamps: number[] = [];
  readonly headers: Value[] = [];
  readonly partitions: number[] = [];
  readonly offsets: number[] = [];
  private readonly changes: ChangeKind[] = [];
  /** An attached file's columns that the feed names. */
  extras = new Map<string, (string | null)[]>();
  /** How many of the first rows come from INSERT or a file; the rest come from a generator or a job. */
  listedRows = 0;
  /** All its rows are `INSERT … VALUES` text. */
  editable = true;
  /** A generator with a row count ends by itself. */
  finite = false;
  /** When the last job that writes it had nothing more to do. */
  writersDoneAt = 0;

  constructor(
    readonly topic: Topic,
    private readonly written: { rows: number },
  ) {}

  changeOf(row: number): ChangeKind {
    return row < this.changes.length ? (this.changes[row] ?? ChangeKind.insert) : ChangeKind.insert;
  }

  /** `row` has the topic's fields. */
  append(row: Row, arrival: number): number {
    const index = this.rows.length;
    this.makeRoom(index + 1);
    this.arrivals[index] = arrival;
    this.ranks[index] = this.written.rows++;
    this.rows.push(row);
    return index;
  }

  /** Gives the number of the first. Without `arrivals`, they all arrive at 0. */
  appendAll(rows: Row[], arrivals?: Float64Array): number {
    const first = this.rows.length;
    this.makeRoom(first + rows.length);
    this.rows = this.rows.concat(rows);
    if (arrivals) this.arrivals.set(arrivals, first);
    const { ranks, written } = this;
    for (let index = 0; index < rows.length; index++) ranks[first + index] = written.rows++;
    return first;
  }

  /** Appends rows that have the table's written columns. */
  writerFor(table: Table, zone: string): (row: Row, arrival: number, change: ChangeKind) => number {
    const columns = writtenColumns(table);
    const sourceOf = this.topic.fields.map((_, field) =>
      columns.findIndex((column) => column.kind === 'physical' && column.field === field),
    );
    const asStored = columns.length === sourceOf.length && sourceOf.every((column, field) => column === field);
    const [timestamp, headers] = ['timestamp', 'headers'].map((key) =>
      columns.findIndex((column) => column.kind === 'metadata' && column.key === key),
    );
    const toInstant = timestamp < 0 ? undefined : casterFor(columns[timestamp].type, RECORD_TIMESTAMP, zone);
    return (row, arrival, change) => {
      const index = this.append(asStored ? row : sourceOf.map((column) => (column < 0 ? null : row[column])), arrival);
      if (toInstant && row[timestamp] !== null) this.timestamps[index] = toInstant(row[timestamp]) as number;
      if (headers >= 0) this.headers[index] = row[headers];
      if (change !== ChangeKind.insert || this.changes.length > 0) this.changes[index] = change;
      return index;
    };
  }

  private makeRoom(rows: number): void {
    if (rows > LIMITS.records.most) throw limitError('records');
    const { arrivals, ranks } = this;
    if (rows <= ranks.length) return;
    const capacity = Math.max(rows, 2 * ranks.length, 16);
    this.arrivals = new Float64Array(capacity);
    this.arrivals.set(arrivals);
    this.ranks = new Int32Array(capacity);
    this.ranks.set(ranks);
  }
}
