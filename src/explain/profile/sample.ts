import type { Arrival } from '../../scenario/scenario';
import { operatorsFeeding } from '../../trace/lineage';
import { arrivalModeOf } from '../backlog';
import { newestBefore } from '../lateness';
import { lostRecords, type Outcome } from '../outcome';

/** One table's records in the order read. The arrays go by place in that order. */
export interface Sample {
  outcome: Outcome;
  source: number;
  arrival: Arrival['mode'];
  /** Its index in the trace. */
  record: Int32Array;
  time: Float64Array;
  clock: Float64Array;
  /** How far it was behind the table's newest time when it came. NaN without a time. */
  lateness: Float64Array;
  /** 1 if any of the outputs lost it, in whole or in part. */
  lost: Uint8Array;
}

/** Of a table that a job reads twice, the first reading counts. */
export function sampleOf(outcomes: Outcome[], table: string): Sample {
  const [outcome] = outcomes;
  const { trace, job, place } = outcome;
  const { records, steps } = trace;
  const onPath = operatorsFeeding(trace, place.output);
  const source = trace.sources.findIndex((each) => each.table === table && onPath[each.operator]);
  const lostRows = new Set(
    outcomes.flatMap((each) => lostRecords(each, table).map((record) => each.job.recordPlace(record).index)),
  );
  let count = 0;
  const all = new Int32Array(records.count);
  for (let record = 0; record < records.count; record++) if (records.source[record] === source) all[count++] = record;

  const newest = newestBefore(trace);
  const [time, clock, lateness] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  const lost = new Uint8Array(count);
  for (let at = 0; at < count; at++) {
    const record = all[at];
    time[at] = records.time[record];
    clock[at] = steps.clock[records.step[record]];
    lateness[at] = Math.max(0, newest[record] - time[at]);
    if (lostRows.size > 0 && lostRows.has(job.recordPlace(record).index)) lost[at] = 1;
  }
  const arrival = arrivalModeOf(outcome, source);
  return { outcome, source, arrival, record: all.subarray(0, count), time, clock, lateness, lost };
}

/** Enough for a quantile to be good to about a percent. */
const MOST_SORTED = 20_000;

/** The values' quantile for a share, taken from an even selection where they are many. NaNs are left out. */
export function quantilesOf(values: ArrayLike<number>, most = MOST_SORTED): (share: number) => number {
  const stride = Math.ceil(values.length / most);
  const picked: number[] = [];
  for (let at = 0; at < values.length; at += stride) if (!Number.isNaN(values[at])) picked.push(values[at]);
  const sorted = Float64Array.from(picked).sort();
  return (share) => sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? NaN;
}
