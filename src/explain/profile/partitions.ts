import { MINUTE, SECOND } from '../../values/calendar';
import type { Sample } from './sample';

/** A sample seldom holds the longest silence that there will be. */
const IDLE_MARGIN = 1.5;

export interface PartitionProfile {
  partition: number;
  records: number;
  lost: number;
  /** The longest wait for its next record, from the table's first on. */
  silence: number;
  /** How long the table went on after its last record. */
  silenceAtEnd: number;
  /** How far its newest event time is behind the table's when a record of it has come, on average. */
  skew: number;
}

export function partitionsOf({ outcome: { trace }, source, record, time, clock, lost }: Sample): PartitionProfile[] {
  const states = Array.from({ length: trace.sources[source].partitions }, (_, partition) => ({
    partition,
    records: 0,
    lost: 0,
    silence: 0,
    last: clock[0],
    newest: -Infinity,
    behind: 0,
  }));
  let newest = -Infinity;
  for (let at = 0; at < record.length; at++) {
    const state = states[trace.records.partition[record[at]]];
    state.records++;
    state.lost += lost[at];
    state.silence = Math.max(state.silence, clock[at] - state.last);
    state.last = clock[at];
    if (time[at] > state.newest) state.newest = time[at];
    if (time[at] > newest) newest = time[at];
    if (state.newest > -Infinity) state.behind += newest - state.newest;
  }
  return states.map(({ partition, records, lost, silence, last, behind }) => ({
    partition,
    records,
    lost,
    silence,
    silenceAtEnd: clock[clock.length - 1] - last,
    skew: Math.round(behind / Math.max(1, records)),
  }));
}

/** A round timeout under which no partition that spoke again would have gone idle. Undefined if all came at once. */
export function safeIdleTimeout(partitions: PartitionProfile[]): number | undefined {
  const longest = partitions.reduce((most, { silence }) => Math.max(most, silence), 0);
  if (longest === 0) return undefined;
  const unit = longest * IDLE_MARGIN > 2 * MINUTE ? MINUTE : SECOND;
  return Math.ceil((longest * IDLE_MARGIN) / unit) * unit;
}
