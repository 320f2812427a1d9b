import { RowStore } from '../../values/row-store';
import { ChangeKind, type Value } from '../../values/value';
import { listNames } from '../names';
import { cellText, type Cell, type ChangeOrigin, type Cursor, type TimestampType } from '../sheet';
import { headerPairs } from './printed-records';

/** What a file says about its rows beside their columns. The lists go by row, with holes where it says nothing. */
export class Envelope {
  partitions: number[] = [];
  offsets: number[] = [];
  /** Epoch milliseconds. */
  timestamps: number[] = [];
  timestampTypes: TimestampType[] = [];
  topics: string[] = [];
  /** Each a MAP<STRING, BYTES>. */
  headers: Value[] = [];
  changes: ChangeKind[] = [];
  origins: ChangeOrigin[] = [];

  /** Headers take much memory, so they are kept only for a table that reads them. */
  constructor(private readonly keepsHeaders = false) {}

  add(row: number, { message, origin, change = ChangeKind.insert }: Cursor): void {
    if (change !== ChangeKind.insert || this.changes.length > 0) this.changes[row] = change;
    if (origin) this.origins[row] = origin;
    // Changes without their Kafka records still say when they were captured.
    const timestamp = message?.timestamp ?? origin?.capturedAt;
    if (timestamp !== undefined) this.timestamps[row] = timestamp;
    if (!message) return;
    const { partition, offset, timestampType, topic, headers } = message;
    if (partition !== undefined) this.partitions[row] = partition;
    if (offset !== undefined) this.offsets[row] = offset;
    if (timestampType) this.timestampTypes[row] = timestampType;
    // Rows share one string.
    if (topic !== undefined)
      this.topics[row] = topic === this.topics.at(-1) ? this.topics[this.topics.length - 1] : topic;
    if (this.keepsHeaders) this.headers[row] = headerPairs(headers).map(([name, value]) => [name, headerBytes(value)]);
  }

  notes(): string[] {
    const topics = distinct(this.topics);
    const tables = distinct(this.origins.map(({ table }) => table));
    return [
      topics.length > 1 && `The records of ${listNames(topics)} were read as one topic, sharing its partitions.`,
      tables.length > 1 && `The changes of the tables ${listNames(tables)} were all read into this one.`,
    ].filter((note) => note !== false);
  }

  /**
   * The rows with each partition in the order of its offsets, and the partitions merged by time. Undefined when the
   * file has that order within each partition already. A download from a web console lists the newest record first.
   */
  offsetOrder(rowCount: number): number[] | undefined {
    const { offsets, timestamps } = this;
    if (offsets.length === 0) return undefined;
    const byTopic = new Map<string, number[][]>();
    for (let row = 0; row < rowCount; row += 1) {
      // Offsets without their partitions cannot be compared.
      if (offsets[row] === undefined || this.partitions[row] === undefined) return undefined;
      if (!byTopic.has(this.topics[row])) byTopic.set(this.topics[row], []);
      ((byTopic.get(this.topics[row]) as number[][])[this.partitions[row]] ??= []).push(row);
    }
    const partitions = [...byTopic.values()].flatMap((topic) => Object.values(topic));
    const isSorted = (rows: number[]): boolean =>
      rows.every((row, at) => at === 0 || offsets[row] >= offsets[rows[at - 1]]);
    if (partitions.every(isSorted)) return undefined;
    const due = new Float64Array(offsets.length);
    for (const rows of partitions) {
      let latest = 0;
      for (const row of rows.sort((a, b) => offsets[a] - offsets[b])) {
        due[row] = latest = Math.max(latest, timestamps[row] ?? 0);
      }
    }
    return partitions.flat().sort((a, b) => due[a] - due[b] || offsets[a] - offsets[b]);
  }

  reorder(order: number[]): void {
    this.partitions = reordered(this.partitions, order);
    this.offsets = reordered(this.offsets, order);
    this.timestamps = reordered(this.timestamps, order);
    this.timestampTypes = reordered(this.timestampTypes, order);
    this.topics = reordered(this.topics, order);
    this.headers = reordered(this.headers, order);
    this.changes = reordered(this.changes, order);
    this.origins = reordered(this.origins, order);
  }
}

/** Holes stay holes. */
export function reordered<Entry>(list: Entry[], order: number[]): Entry[] {
  const moved: Entry[] = [];
  order.forEach((from, to) => {
    if (from in list) moved[to] = list[from];
  });
  return moved;
}

export function reorderedRows(rows: RowStore, width: number, order: number[]): RowStore {
  const moved = new RowStore(width);
  for (const row of order) moved.push(rows.row(row));
  return moved;
}

function distinct(names: (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined);
}

function headerBytes(value: Cell): Value {
  return value === null ? null : new TextEncoder().encode(cellText(value));
}
