import type { Envelope } from '../../formats/dumps/envelope';
import type { ChangeOrigin, TimestampType } from '../../formats/sheet';
import { writtenColumns } from '../../plan/program';
import type { Table, Topic } from '../../plan/table';
import { firstWhere } from '../../runtime/search';
import { casterFor } from '../../values/cast';
import type { Span } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { RowStore } from '../../values/row-store';
import { ChangeKind, type Row, type Value } from '../../values/value';
import { RECORD_TIMESTAMP } from './table-rows';

/** A topic's rows in insert order, before a feed has said where and when they arrive. */
export class TopicLog {
  rows: RowStore;
  /** By the virtual clock. It may have room past the last row. */
  arrivals = new Float64Array(0);
  /** The rest are by row too, and have holes where nothing was given. */
  readonly spans: Span[] = [];
  timestamps: number[] = [];
  headers: Value[] = [];
  changes: ChangeKind[] = [];
  /** These come from an attached file alone, and are shared with its other runs. */
  partitions: readonly number[] = [];
  offsets: readonly number[] = [];
  topicNames: readonly string[] = [];
  timestampTypes: readonly TimestampType[] = [];
  origins: readonly ChangeOrigin[] = [];
  /** Its rows come from a file that gives their record timestamps. */
  hasRecordedTimes = false;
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

  /** Where each stretch of rows that were written one after another begins, and that row's rank. */
  private readonly stretches: { row: number; rank: number }[] = [];
  /** `rows` is also a file's or a generator's, so must be copied before it changes. */
  private borrowed = false;

  constructor(
    readonly topic: Topic,
    private readonly written: { rows: number },
  ) {
    this.rows = new RowStore(topic.fields.length);
  }

  changeOf(row: number): ChangeKind {
    return row < this.changes.length ? (this.changes[row] ?? ChangeKind.insert) : ChangeKind.insert;
  }

  /** The row's place in the order in which rows were written, across all topics. */
  rankOf(row: number): number {
    const { stretches } = this;
    const stretch = stretches[firstWhere(stretches, (each) => each.row > row) - 1];
    return stretch.rank + row - stretch.row;
  }

  /** `row` has the topic's fields. */
  append(row: Row, arrival: number): number {
    const index = this.rows.length;
    this.makeRoom(index + 1);
    this.arrivals[index] = arrival;
    this.rankNext(1);
    this.ownRows().push(row);
    return index;
  }

  /** Gives the number of the first. Without `arrivals`, they all arrive at 0. */
  appendAll(rows: RowStore, arrivals?: Float64Array): number {
    const first = this.rows.length;
    this.makeRoom(first + rows.length);
    this.rankNext(rows.length);
    if (first === 0) [this.rows, this.borrowed] = [rows, true];
    else for (const row of rows) this.ownRows().push(row);
    if (arrivals) this.arrivals.set(arrivals, first);
    return first;
  }

  /** Takes what a file says about the topic's first rows. A job may add to some lists, so those are copied. */
  takeEnvelope(envelope: Envelope): void {
    this.timestamps = envelope.timestamps.slice();
    this.headers = envelope.headers.slice();
    this.changes = envelope.changes.slice();
    this.partitions = envelope.partitions;
    this.offsets = envelope.offsets;
    this.topicNames = envelope.topics;
    this.timestampTypes = envelope.timestampTypes;
    this.origins = envelope.origins;
    this.hasRecordedTimes = envelope.timestamps.length > 0;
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

  private ownRows(): RowStore {
    if (!this.borrowed) return this.rows;
    const copy = new RowStore(this.topic.fields.length);
    for (const row of this.rows) copy.push(row);
    this.borrowed = false;
    return (this.rows = copy);
  }

  private rankNext(count: number): void {
    const [row, rank] = [this.rows.length, this.written.rows];
    const last = this.stretches.at(-1);
    if (!last || rank - last.rank !== row - last.row) this.stretches.push({ row, rank });
    this.written.rows += count;
  }

  private makeRoom(rows: number): void {
    if (rows > LIMITS.records.most) throw limitError('records');
    const { arrivals } = this;
    if (rows <= arrivals.length) return;
    this.arrivals = new Float64Array(Math.max(rows, 2 * arrivals.length, 16));
    this.arrivals.set(arrivals);
  }
}
