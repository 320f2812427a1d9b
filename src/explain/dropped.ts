import { computeFates, type Fates } from '../trace/fates';
import type { JobRun } from '../trace/run';
import type { Trace } from '../trace/trace';
import { plainText } from './phrases';
import { describeDrop } from './reasons';

export interface DroppedRecord {
  record: number;
  table: string;
  partition: number;
  offset: number;
  reason: string;
}

export function droppedRecord(trace: Trace, fates: Fates, record: number): DroppedRecord {
  const { source, partition, offset } = trace.records;
  return {
    record,
    table: trace.sources[source[record]].table,
    partition: partition[record],
    offset: offset[record],
    reason: plainText(describeDrop(trace, fates.drop[record])),
  };
}

/** The records lost on the way to one output, in the order that they were dropped. */
export function droppedRecords({ trace }: JobRun, output: number): DroppedRecord[] {
  if (trace.drops.count === 0) return [];
  const fates = computeFates(trace, output);
  return Array.from(fates.dropped.record, (record) => droppedRecord(trace, fates, record));
}
