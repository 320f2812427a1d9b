import { evaluate } from '../../controls/value-rows';
import type { Outcome } from '../../explain/outcome';
import { millisOf } from '../../values/timestamp';

/** The longest delay of the job's tables. NaN if a watermark does not trail every record by the same time. */
export function delayOf(outcome: Outcome): number {
  const delays = outcome.trace.sources.map(({ generator, delay }, source) =>
    generator === 'none' ? 0 : (delay ?? constantLag(outcome, source)),
  );
  return Math.max(0, ...delays);
}

/** `TIMESTAMPADD(SECOND, -5, ts)` is a delay too. */
function constantLag({ scenario, run, job, trace }: Outcome, source: number): number {
  const { records, sources, zone } = trace;
  const watermark = run.program.tables.find(({ name }) => name === sources[source].table)?.watermark;
  const lags = new Set<number>();
  for (let record = 0; watermark && record < records.count && lags.size < 2; record++) {
    if (records.source[record] !== source) continue;
    const value = evaluate(watermark.expr, job.recordRow(record), zone, scenario) ?? null;
    lags.add(value === null ? NaN : records.time[record] - millisOf(value));
  }
  return lags.size === 1 ? [...lags][0] : NaN;
}
