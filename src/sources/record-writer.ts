import type { TraceTables } from '../runtime/recording/tables';
import { StepKind } from '../trace/vocabulary';
import { OffsetCounter, type Delivery } from './topics/deliver';

/**
 * Writes a reader's records and their steps into the trace, a stretch at a time and ahead of their being read. An entry
 * counts only once the recorder begins it, so those after a failure are never seen.
 */
export class RecordWriter {
  private readonly offsets: OffsetCounter;
  private readonly order: Int32Array;
  private readonly arrival: Float64Array;
  /** Undefined when there is only one. */
  private readonly partition: Uint16Array | undefined;

  constructor(
    private readonly tables: TraceTables,
    private readonly source: number,
    delivery: Delivery,
    /** For each record of the job, its row's number in its topic. */
    private readonly topicRows: Int32Array,
  ) {
    this.offsets = new OffsetCounter(delivery.log, delivery.partitions);
    this.order = delivery.order;
    this.arrival = delivery.arrival;
    this.partition = delivery.partitions > 1 ? delivery.partition : undefined;
  }

  /** For `count` rows from this rank on. A row that is overdue is read `now`. */
  writeAhead(rank: number, count: number, now: number): void {
    const { order, arrival, partition, offsets, topicRows, source } = this;
    const { steps, records } = this.tables;
    const { kind, clock, subject, count: firstStep } = steps;
    const { step, offset, time, count: first } = records;
    for (let at = 0; at < count; at++) {
      const row = order[rank + at];
      const record = first + at;
      kind[firstStep + at] = StepKind.record;
      clock[firstStep + at] = arrival[row] > now ? arrival[row] : now;
      subject[firstStep + at] = record;
      step[record] = firstStep + at;
      offset[record] = offsets.next(row, partition ? partition[row] : 0);
      time[record] = NaN;
      // The columns start as zeros, and pages that are never written take no memory.
      if (source !== 0) records.source[record] = source;
      if (partition) records.partition[record] = partition[row];
      if (topicRows !== order) topicRows[record] = row;
    }
  }
}
