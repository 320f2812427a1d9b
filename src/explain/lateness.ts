import type { Trace } from '../trace/trace';

/** For each record, the newest event time that its source had read before it; -Infinity for the first. */
export function newestBefore({ records, sources }: Trace): Float64Array {
  const { count, source, time } = records;
  const newest = new Float64Array(sources.length).fill(-Infinity);
  const before = new Float64Array(count);
  for (let record = 0; record < count; record++) {
    before[record] = newest[source[record]];
    if (time[record] > before[record]) newest[source[record]] = time[record];
  }
  return before;
}

/** The smallest delay at which no record of the table can be at or behind its watermark. */
export function delayBeyondAllDisorder(trace: Trace, table: string): number {
  const { source, time } = trace.records;
  const own = trace.sources.map((each) => each.table === table);
  let delay = 0;
  newestBefore(trace).forEach((newest, record) => {
    if (own[source[record]] && newest - time[record] >= delay) delay = newest - time[record] + 1;
  });
  return delay;
}
