import type { Fates } from '../trace/fates';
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
