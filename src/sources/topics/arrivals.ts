import { surroundingsAt, type RunConfig } from '../../runtime/job-environment';
import { seededRandom } from '../../runtime/random';
import type { Arrival, Feed } from '../../scenario/scenario';
import { NONE } from '../../trace/trace';
import { feedFault, readFeedColumn } from './feed-columns';
import { millisOrNull, rowBuilder, timeColumnOf } from './table-rows';
import type { TopicLog } from './topic-log';

/** Arrivals that are counted from the earliest of their group in the whole script, so that tables keep in step. */
interface Schedule {
  times: Float64Array;
  countedWith?: 'live' | 'timestamps';
}

/** Says when the rows from INSERT statements and files arrive. */
export function scheduleArrivals(
  logs: TopicLog[],
  feedOf: (log: TopicLog) => Feed,
  config: RunConfig,
  zone: string,
): void {
  const schedules = logs.map((log) => scheduleOf(log, feedOf(log).arrival ?? { mode: 'backlog' }, config, zone));
  const earliest = { live: Infinity, timestamps: Infinity };
  for (const { times, countedWith } of schedules) {
    if (countedWith) earliest[countedWith] = times.reduce((a, b) => Math.min(a, b), earliest[countedWith]);
  }
  logs.forEach((log, index) => {
    const { times, countedWith } = schedules[index];
    countFrom(countedWith ? earliest[countedWith] : 0, times, log);
    addNetworkLag(log, feedOf(log), config);
  });
}

function countFrom(zero: number, times: Float64Array, log: TopicLog): void {
  const { arrivals } = log;
  for (let row = 0; row < times.length; row++) {
    arrivals[row] = Math.round(times[row] - zero);
    if (arrivals[row] < 0)
      throw feedFault(log, 'arrival', `Row ${row + 1} of ${log.topic.name} would arrive before 0.`);
  }
}

function scheduleOf(log: TopicLog, arrival: Arrival, config: RunConfig, zone: string): Schedule {
  const each = (timeOf: (row: number) => number): Float64Array => {
    // In place, to spare a copy.
    const times = log.arrivals.subarray(0, log.listedRows);
    for (let row = 0; row < times.length; row++) times[row] = timeOf(row);
    return times;
  };
  if (log.listedRows === 0 || arrival.mode === 'backlog') return { times: new Float64Array(0) };
  switch (arrival.mode) {
    case 'paced':
      pace(log, arrival.gap);
      return { times: new Float64Array(0) };
    case 'explicit':
      return { times: each((row) => arrival.times[Math.min(row, arrival.times.length - 1)] ?? 0) };
    case 'column': {
      const { numbers, isTimestamp } = readFeedColumn(log, 'arrival', arrival.column, log.listedRows);
      const times = new Float64Array(numbers);
      // Rows without offsets have no order of their own to keep.
      return {
        times: log.offsets.length > 0 ? inPartitionOrder(times, log) : times,
        countedWith: isTimestamp ? 'timestamps' : undefined,
      };
    }
    case 'recorded':
      if (!log.hasRecordedTimes) return { times: new Float64Array(0) };
      return { times: inPartitionOrder(each(recordedTimeReader(log)), log), countedWith: 'timestamps' };
    case 'live': {
      const times = each(eventTimeReader(log, config, zone));
      return { times: arrival.keepOrder ? inPartitionOrder(times, log) : times, countedWith: 'live' };
    }
  }
}

/** In one pass, since this is how large files are most often fed. */
function pace({ arrivals, listedRows }: TopicLog, gap: number): void {
  for (let row = 0; row < listedRows; row++) arrivals[row] = Math.round(row * gap);
}

/**
 * A consumer cannot get a record before the one ahead of it in its partition. So a record that is due earlier than that
 * one arrives with it. Changes the times in place.
 */
function inPartitionOrder(times: Float64Array, { partitions }: TopicLog): Float64Array {
  const latest: number[] = [];
  for (let row = 0; row < times.length; row++) {
    const partition = partitions[row] ?? 0;
    latest[partition] = times[row] = Math.max(latest[partition] ?? -Infinity, times[row]);
  }
  return times;
}

/** A record without a timestamp is due from the start. */
function recordedTimeReader({ timestamps }: TopicLog): (row: number) => number {
  const earliest = timestamps.reduce((a, b) => Math.min(a, b));
  return (row) => timestamps[row] ?? earliest;
}

/** Says when recorded times go unused or are missing, and when they may not be times of arrival. */
export function arrivalNotice(log: TopicLog, { arrival }: Feed): string | undefined {
  const { hasRecordedTimes, timestampTypes, topic } = log;
  if (!arrival && hasRecordedTimes) {
    return `${topic.name} is read as a backlog, all at once, which can hide late records. Its records have timestamps: set its arrival to "recorded" (--arrival recorded) to replay them as they came.`;
  }
  if (arrival?.mode !== 'recorded') return undefined;
  if (!hasRecordedTimes) return `${topic.name} has no record timestamps to replay, so it is read as a backlog.`;
  if (!timestampTypes.includes('CreateTime')) return undefined;
  return `${topic.name} is replayed by timestamps that its producers set (CreateTime). These may only repeat the event time, and records may have reached the broker later.`;
}

/** A row with no event time arrives with the one before it. */
function eventTimeReader(log: TopicLog, config: RunConfig, zone: string): (row: number) => number {
  const { table } = log.topic;
  const timestamp = Float64Array.from(
    { length: log.listedRows },
    (_, row) => log.timestamps[row] ?? config.startTime + row,
  );
  const envelope = {
    log,
    timestamp,
    partition: new Uint16Array(log.listedRows),
    offset: new Float64Array(log.listedRows),
  };
  const buildRow = rowBuilder(
    table,
    envelope,
    surroundingsAt(config, zone, `live/${table.name}`, () => 0),
  );
  const column = timeColumnOf(table);
  const times = Array.from(timestamp, (stamp, row) => (column === NONE ? stamp : millisOrNull(buildRow(row)[column])));
  let previous = times.find((time) => time !== null) ?? 0;
  return (row) => (previous = times[row] ?? previous);
}

/** Generated rows lag too, which is how a generator's own timestamps come out of order. */
function addNetworkLag(log: TopicLog, { arrival }: Feed, config: RunConfig): void {
  if (arrival?.mode !== 'live') return;
  const random = seededRandom(config.seed, `lag/${log.topic.name}`);
  for (let row = 0; row < log.rows.length; row++) log.arrivals[row] += Math.floor(random() * (arrival.maxLag + 1));
}
