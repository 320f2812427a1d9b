import { KeyTable } from '../../runtime/key-table';
import type { Feed, Pause } from '../../scenario/scenario';
import { limitError, LIMITS } from '../../values/limits';
import { feedFault, readFeedColumn } from './feed-columns';
import type { TopicLog } from './topic-log';

/** A finished topic as its readers meet it. The arrays are by row number. */
export interface Delivery {
  log: TopicLog;
  partitions: number;
  pauses: Pause[];
  /** The rows that ever arrive, in the order they do. */
  order: Int32Array;
  arrival: Float64Array;
  partition: Uint16Array;
  offset: Float64Array;
  timestamp: Float64Array;
  /** When a bounded reader ends; Infinity while a paused partition keeps rows back for good. */
  endsAt: number;
}

export function deliver(log: TopicLog, feed: Feed, startTime: number): Delivery {
  const { partitions, partition } = place(log, feed);
  const due = log.arrivals.subarray(0, log.rows.length);
  const arrival = feed.pauses ? due.slice() : due;
  const pauses = (feed.pauses ?? []).toSorted((a, b) => a.from - b.from);
  for (const pause of pauses) {
    const until = pause.until ?? Infinity;
    arrival.forEach((time, row) => {
      if (partition[row] === pause.partition && time >= pause.from && time < until) arrival[row] = until;
    });
  }
  const all = inArrivalOrder(arrival, due);
  let arriving = all.length;
  while (arriving > 0 && arrival[all[arriving - 1]] === Infinity) arriving--;
  const order = all.subarray(0, arriving);

  const endsAt = Math.max(log.writersDoneAt, all.length === 0 ? 0 : arrival[all[all.length - 1]]);
  let offset: Float64Array | undefined;
  let timestamp: Float64Array | undefined;
  return {
    log,
    partitions,
    pauses,
    order,
    arrival,
    partition,
    endsAt,
    // Few tables read these two.
    get offset() {
      return (offset ??= offsetsOf(new OffsetCounter(log, partitions), order, partition));
    },
    get timestamp() {
      return (timestamp ??= stamp(log, order, arrival, startTime));
    },
  };
}

/** Gives the offsets of a topic's rows, which must be asked for in each partition's order. */
export class OffsetCounter {
  private readonly given: readonly number[];
  private readonly following: Float64Array;

  constructor(log: TopicLog, partitions: number) {
    this.given = log.offsets;
    this.following = new Float64Array(partitions);
  }

  next(row: number, partition: number): number {
    const offset = (row < this.given.length ? this.given[row] : undefined) ?? this.following[partition];
    this.following[partition] = offset + 1;
    return offset;
  }
}

function offsetsOf(counter: OffsetCounter, order: Int32Array, partition: Uint16Array): Float64Array {
  const offsets = new Float64Array(partition.length);
  for (const row of order) offsets[row] = counter.next(row, partition[row]);
  return offsets;
}

function stamp(log: TopicLog, order: Int32Array, arrival: Float64Array, startTime: number): Float64Array {
  const timestamp = new Float64Array(arrival.length);
  let previous = -Infinity;
  for (const row of order) {
    const written = row < log.timestamps.length ? log.timestamps[row] : undefined;
    if (written !== undefined) timestamp[row] = written;
    else if (row >= log.listedRows) timestamp[row] = startTime + arrival[row];
    else timestamp[row] = previous = Math.max(startTime + arrival[row], previous + 1);
  }
  return timestamp;
}

/** Rows that a pause brings together keep the order in which they were due. */
function inArrivalOrder(arrival: Float64Array, due: Float64Array): Int32Array {
  const order = rowNumbers(arrival.length);
  let row = 1;
  while (row < order.length && arrival[row] >= arrival[row - 1] && due[row] >= due[row - 1]) row++;
  return row >= order.length ? order : order.toSorted((a, b) => arrival[a] - arrival[b] || due[a] - due[b] || a - b);
}

let counted = new Int32Array(0);

/** 0, 1, 2… Most topics arrive in that order, so all share one array, which is not to be changed. */
function rowNumbers(length: number): Int32Array {
  if (counted.length < length) {
    counted = new Int32Array(length);
    for (let row = 0; row < length; row++) counted[row] = row;
  }
  return counted.subarray(0, length);
}

/**
 * Keys are dealt to the partitions in the order first seen. Kafka hashes a key's serialised bytes instead, which also
 * keeps a key in one partition, but not the same one.
 */
function place(log: TopicLog, feed: Feed): Pick<Delivery, 'partitions' | 'partition'> {
  const { topic, rows } = log;
  const { placement } = feed;
  const given: readonly number[] = !placement
    ? log.partitions
    : Array.isArray(placement)
      ? placement.slice(0, rows.length)
      : readFeedColumn(log, 'placement', placement.column, rows.length).numbers;
  const partitions = feed.partitions ?? given.reduce((count, each) => Math.max(count, each + 1), topic.partitions);
  if (partitions > LIMITS.partitions.most) throw feedFault(log, 'partitions', limitError('partitions').message);

  const partition = new Uint16Array(rows.length);
  const keys =
    topic.partitionKey.length > 0
      ? new KeyTable(
          topic.partitionKey.map((i) => topic.fields[i]),
          'UTC',
        )
      : undefined;
  for (let row = given.length; partitions > 1 && row < rows.length; row++) {
    partition[row] = (keys ? keys.idOf(rows.row(row), topic.partitionKey) : row) % partitions;
  }
  given.forEach((number, row) => {
    if (!Number.isInteger(number) || number < 0 || number >= partitions) {
      const message = `Row ${row + 1} of ${topic.name} is placed in partition ${number}, but the partitions are 0 to ${partitions - 1}.`;
      throw feedFault(log, 'placement', message);
    }
    partition[row] = number;
  });
  return { partitions, partition };
}
