import { statusAt, watermarkAt } from '../../trace/lookup';
import { pauseAt } from '../../trace/pauses';
import { NONE } from '../../trace/trace';
import { PartitionStatus } from '../../trace/vocabulary';
import type { Model } from '../model/model';
import type { SideLine } from '../model/watermark-lines';
import { MOST_GAUGES } from './layout';

/** A side watermark at a step. */
export interface Gauge {
  line: SideLine;
  value: number;
  status: PartitionStatus;
  /** Its feed delivers nothing. */
  paused: boolean;
  /** It is the minimum, and others are ahead. */
  slowest: boolean;
}

/** When there are more than fit, the slowest are kept, since they decide. */
export function gaugesAt({ trace, watermarks }: Model, step: number, most = MOST_GAUGES): Gauge[] {
  const gauges = watermarks.sides.map((line): Gauge => {
    const { source, partition, series } = line;
    const gauge = { line, value: watermarkAt(series, step), slowest: false };
    if (source === NONE) return { ...gauge, status: PartitionStatus.active, paused: false };
    // Alignment and feeds pause partitions, even a table's only one.
    const only = trace.sources[source].partitions === 1 ? 0 : partition;
    const status = statusAt(trace, source, partition, step) || statusAt(trace, source, only, step);
    return { ...gauge, status, paused: pauseAt(trace, source, only, step) !== undefined };
  });
  const counting = gauges.filter(({ line, status }) => line.kind !== 'passedOn' && status !== PartitionStatus.idle);
  const values = counting.map((gauge) => gauge.value);
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  for (const gauge of counting) gauge.slowest = gauge.value === lowest && lowest < highest;
  if (gauges.length <= most) return gauges;
  const rank = (gauge: Gauge): number =>
    gauge.status === PartitionStatus.idle ? Number.MAX_VALUE : Math.max(gauge.value, -Number.MAX_VALUE);
  const kept = new Set(gauges.toSorted((a, b) => Math.sign(rank(a) - rank(b))).slice(0, most));
  return gauges.filter((gauge) => kept.has(gauge));
}

/** Why the gauge matters, at length and in short. */
export function remarksOn({ line, status, paused, slowest }: Gauge): [string, string] | undefined {
  if (line.kind === 'passedOn') return ['held back for later matches', 'held back'];
  if (status === PartitionStatus.idle) return ['idle, so not waited for', 'idle'];
  if (status === PartitionStatus.heldBack) return ['paused: too far ahead', 'paused'];
  if (paused) return [slowest ? 'paused, and holds the watermark back' : 'paused', 'paused'];
  return slowest ? ['holds the watermark back', 'slowest'] : undefined;
}
