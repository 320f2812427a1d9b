import { NONE, type Idleness, type Trace, type WatermarkSeries } from './trace';
import { PartitionStatus } from './vocabulary';

interface ByStep {
  count: number;
  step: ArrayLike<number>;
}

export function lastStep(trace: Trace): number {
  return trace.steps.count - 1;
}

/** How many of the table's entries have happened by the end of the step. */
export function countUpTo(table: ByStep, step: number): number {
  let low = 0;
  let high = table.count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (table.step[middle] <= step) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The table's entries that belong to this very step, as `[from, to)`. */
export function rangeAt(table: ByStep, step: number): [number, number] {
  return [countUpTo(table, step - 1), countUpTo(table, step)];
}

export function watermarkAt(series: WatermarkSeries, step: number): number {
  const rises = countUpTo(series, step);
  return rises === 0 ? -Infinity : series.value[rises - 1];
}

/** The first rise that took the watermark to `time` or beyond, or NONE. */
export function riseReaching(series: WatermarkSeries, time: number): number {
  let low = 0;
  let high = series.count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (series.value[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low === series.count ? NONE : low;
}

export function sourceWatermark(trace: Trace, source: number): WatermarkSeries {
  return trace.watermarks[trace.operators[trace.sources[source].operator].outputWatermark];
}

/** Its table's watermark when it was read. A record never meets the watermark that it causes. */
export function watermarkMet(trace: Trace, record: number): number {
  return watermarkAt(sourceWatermark(trace, trace.records.source[record]), trace.records.step[record] - 1);
}

const statusChanges = new WeakMap<Idleness, Map<string, number[]>>();

/** With NONE as the partition, the status of the whole source. */
export function statusAt({ idleness }: Trace, source: number, partition: number, step: number): PartitionStatus {
  let byPartition = statusChanges.get(idleness);
  if (!byPartition) {
    statusChanges.set(idleness, (byPartition = new Map<string, number[]>()));
    for (let change = 0; change < idleness.count; change++) {
      const key = `${idleness.source[change]} ${idleness.partition[change]}`;
      const changes = byPartition.get(key) ?? [];
      changes.push(change);
      byPartition.set(key, changes);
    }
  }
  const changes = byPartition.get(`${source} ${partition}`) ?? [];
  const made = countUpTo({ count: changes.length, step: changes }, countUpTo(idleness, step) - 1);
  return made === 0 ? PartitionStatus.active : (idleness.status[changes[made - 1]] as PartitionStatus);
}

/** The partition, not idle, with the lowest watermark: the one that holds the source back. Or NONE. */
export function slowestPartition(trace: Trace, source: number, step: number): number {
  let slowest = NONE;
  let lowest = Infinity;
  trace.sources[source].partitionWatermarks.forEach((series, partition) => {
    const watermark = watermarkAt(trace.watermarks[series], step);
    if (watermark < lowest && statusAt(trace, source, partition, step) !== PartitionStatus.idle) {
      lowest = watermark;
      slowest = partition;
    }
  });
  return slowest;
}
