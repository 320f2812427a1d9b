import { editRows } from '../../controls/edit-rows';
import { causeOfDrop, watermarkThatLoses } from '../../trace/drop-cause';
import { DropReason } from '../../trace/vocabulary';
import { HOUR, MINUTE } from '../../values/calendar';
import { counted, grouped } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import { newestBefore } from '../lateness';
import { namesFor } from '../naming';
import { lostRecords, rerun, rerunWith, type Outcome } from '../outcome';
import { capitalised, listed, plainText } from '../phrases';
import { describeDrop } from '../reasons';
import { extraDelayToKeep, smallestDelay } from '../smallest-delay';
import { fixFrom, type Diagnosis, type Fix } from './finding';

/** An outlier lies this many times further ahead of the rest than the rest spread among themselves. */
const OUTLIER_FACTOR = 5;
/** Or further than they spread, and this many times the widest gap between them. */
const OUTLIER_GAPS = 10;
const OUTLIER_GAP = MINUTE;
const ZONE_OFFSETS = [3.5, 4.5, 5.5, 9.5, ...Array.from({ length: 14 }, (_, i) => i + 1)].map((hours) => hours * HOUR);
const ZONE_TOLERANCE = 6 * MINUTE;

/** One table's lost records. */
interface Loss {
  outcome: Outcome;
  table: string;
  lost: number[];
}

/** Why records were lost: the particular causes first, then the delay that would keep them. */
export async function findLosses(outcome: Outcome): Promise<Diagnosis[]> {
  const diagnoses: (Diagnosis | undefined)[] = [];
  for (const table of new Set(outcome.trace.sources.map((source) => source.table))) {
    const loss = { outcome, table, lost: lostRecords(outcome, table) };
    if (loss.lost.length === 0) continue;
    const cause = futureTimestamp(loss) ?? zoneOffset(loss);
    diagnoses.push(cause, equalTimestamps(loss), unflushed(loss), await delayTooSmall(loss, cause !== undefined));
  }
  return diagnoses.filter((diagnosis) => diagnosis !== undefined);
}

function offsetsOf({ outcome }: Loss, records: number[]): string {
  const { trace } = outcome;
  const { source, partition, offset } = trace.records;
  const offsets = records.map((record) => String(offset[record]));
  if (trace.sources[source[records[0]]].partitions === 1)
    return `offset${records.length > 1 ? 's' : ''} ${listed(offsets)}`;
  return listed(records.map((record, index) => `offset ${offsets[index]} of partition ${partition[record]}`));
}

/** The same, where the sentence has not yet named the table. */
function placesOf(loss: Loss, records: number[]): string {
  const several = loss.outcome.trace.sources.some(({ table }) => table !== loss.table);
  return `${offsetsOf(loss, records)}${several ? ` of ${loss.table}` : ''}`;
}

function losingFewer({ table, lost }: Loss, after: Outcome | undefined, label: string): Fix | undefined {
  const left = after ? lostRecords(after, table).length : Infinity;
  if (!after || left >= lost.length) return undefined;
  return fixFrom(
    after,
    label,
    left === 0 ? 'No record is lost.' : `${grouped(left)} of the ${grouped(lost.length)} stay lost.`,
  );
}

async function delayTooSmall(loss: Loss, hasOtherCause: boolean): Promise<Diagnosis | undefined> {
  const { outcome, table, lost } = loss;
  const smallest = await smallestDelay(outcome, table);
  if (!smallest) return undefined;
  const current = outcome.trace.sources.find((source) => source.table === table)?.delay ?? 0;
  const needed = formatDuration(smallest.delay);
  const caveat = hasOtherCause ? ', but mending the timestamps is the better cure' : '';
  return {
    code: 'delay-too-small',
    title: `${counted(lost.length, 'record')} came too late`,
    message: `With a delay of ${formatDuration(current)}, ${table} loses ${offsetsOf(loss, lost)}. The smallest delay that loses none is ${needed}${caveat}.`,
    record: lost[0],
    tryFix: () => Promise.resolve(losingFewer(loss, smallest.outcome, `Set the delay to ${needed}`)),
  };
}

function equalTimestamps(loss: Loss): Diagnosis | undefined {
  const { outcome, table, lost } = loss;
  const { trace, fates } = outcome;
  const tied = lost.filter((record) => {
    const drop = fates.drop[record];
    return trace.drops.time[drop] === trace.drops.watermark[drop] && extraDelayToKeep(trace, drop) === 1;
  });
  if (tied.length === 0) return undefined;
  const names = namesFor(trace);
  const drop = fates.drop[tied[0]];
  const delay = (trace.sources[trace.records.source[tied[0]]].delay ?? 0) + 1;
  return {
    code: 'equal-timestamps',
    title: 'Equal timestamps are lost',
    message: `${capitalised(placesOf(loss, tied))} arrived with a time equal to the watermark (the first at ${names.time(trace.drops.time[drop])}), which ${names.operator(trace.drops.operator[drop])} counts as late. One more millisecond of delay keeps the watermark just behind them.`,
    record: tied[0],
    tryFix: async () =>
      losingFewer(loss, await rerunWith(outcome, { delay }, table), `Set the delay to ${formatDuration(delay)}`),
  };
}

function futureTimestamp(loss: Loss): Diagnosis | undefined {
  const { outcome, table, lost } = loss;
  const { trace, fates, job } = outcome;
  const { records } = trace;
  const source = records.source[lost[0]];
  const causeOf = (record: number): number => causeOfDrop(trace, fates.drop[record]);
  // Sorting all the times is slow, and needless unless some record was lost to one that is far enough ahead.
  if (!lost.some((record) => records.time[causeOf(record)] - records.time[record] >= OUTLIER_GAP)) return undefined;
  const times = records.time.filter((time, record) => records.source[record] === source && !Number.isNaN(time)).sort();
  const usualUpTo = newestUsualTime(times);
  // A row that the usual times would have made late anyway is not the outlier's doing.
  const victims = lost.filter((record) => {
    // In a join the watermark may come from another table's record, of which this table's times say nothing.
    const byOutlier = records.source[causeOf(record)] === source && records.time[causeOf(record)] > usualUpTo;
    return (
      byOutlier && records.time[record] <= usualUpTo && !Number.isNaN(watermarkThatLoses(trace, fates.drop[record]))
    );
  });
  if (victims.length === 0) return undefined;
  const outlier = causeOf(victims[0]);
  const names = namesFor(trace);
  const { index } = job.recordPlace(outlier);
  return {
    code: 'future-timestamp',
    title: 'A timestamp from the future',
    message: `${capitalised(names.record(outlier))} has the time ${names.full(records.time[outlier])}, ${formatDuration(records.time[outlier] - usualUpTo, 2)} ahead of the rest. It dragged the watermark along, and a watermark never goes back, so ${counted(victims.length, 'later record was', 'later records were')} lost.`,
    record: outlier,
    tryFix: async () => {
      if (trace.sources[source].generated) return undefined;
      const after = await rerun(outcome, (scenario) => editRows(scenario, table, { kind: 'delete', row: index }));
      return losingFewer(loss, after, `Remove ${names.record(outlier)}`);
    },
  };
}

/** The newest of the sorted times once any few that lie far ahead are left out. */
function newestUsualTime(times: Float64Array): number {
  const fewest = Math.max(2, times.length - Math.max(1, Math.floor(times.length / 5)));
  let widest = 0;
  for (let usual = 1; usual < times.length; usual++) {
    const gap = times[usual] - times[usual - 1];
    const spread = times[usual - 1] - times[0];
    const far = gap > Math.min(OUTLIER_FACTOR * spread, Math.max(spread, OUTLIER_GAPS * widest));
    if (usual >= fewest && gap >= OUTLIER_GAP && far) return times[usual - 1];
    widest = Math.max(widest, gap);
  }
  return Infinity;
}

function zoneOffset(loss: Loss): Diagnosis | undefined {
  const { trace } = loss.outcome;
  const newest = newestBefore(trace);
  const lagOf = (record: number): number => newest[record] - trace.records.time[record];
  for (const offset of ZONE_OFFSETS) {
    const lagging = loss.lost.filter((record) => Math.abs(lagOf(record) - offset) <= ZONE_TOLERANCE);
    if (lagging.length < 2 || lagging.length < 0.8 * loss.lost.length) continue;
    return {
      code: 'zone-offset',
      title: `Lost records lag by about ${formatDuration(offset)}`,
      message: `${capitalised(placesOf(loss, lagging))} all arrive about ${formatDuration(offset)} behind the newest time (the first by ${formatDuration(lagOf(lagging[0]))}). That is a time zone's offset: some producer probably writes local time. Convert to one zone before the WATERMARK clause.`,
      record: lagging[0],
    };
  }
  return undefined;
}

function unflushed(loss: Loss): Diagnosis | undefined {
  const { trace, fates } = loss.outcome;
  const buffered = loss.lost.filter((record) => trace.drops.reason[fates.drop[record]] === DropReason.unflushed);
  if (buffered.length === 0) return undefined;
  return {
    code: 'unflushed-window',
    title: 'Flink loses records that were on time',
    message: `This hits ${placesOf(loss, buffered)}. ${plainText(describeDrop(trace, fates.drop[buffered[0]]))} It happens to windows shifted by an offset or a time zone, and to times before 1970.`,
    record: buffered[0],
  };
}
