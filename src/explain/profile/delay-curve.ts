import { countUpTo } from '../../trace/lookup';
import { NEVER } from '../../trace/trace';
import { Fate, StepKind } from '../../trace/vocabulary';
import { newestBefore } from '../lateness';
import { lostRecords, rerunWith, type Outcome } from '../outcome';
import { smallestDelay } from '../smallest-delay';
import { dueWatermarks } from '../waiting';

/** A curve may cost about this many records' worth of running, so a large scenario gets fewer points. */
const RECORD_BUDGET = 600_000;
const MOST_RUNS = 160;
const FEWEST_EVEN_POINTS = 4;
const FEWEST_HALVINGS = 3;
const MOST_EVEN_POINTS = 24;

/** Each point is a real run. */
export interface DelayPoint {
  delay: number;
  lost: number;
  /** How far event time moves on, on average, between a record's own time and its first result. NaN if none has one. */
  latency: number;
}

export interface DelayCurve {
  /** By rising delay. Where two neighbours are a millisecond apart, the step between them is exact. */
  points: DelayPoint[];
  records: number;
  /** The smallest delay that loses nothing, if some delay does. */
  lossless?: number;
}

export async function delayCurve(outcome: Outcome, table: string, longest: number): Promise<DelayCurve> {
  const { sources, records } = outcome.trace;
  const points = new Map<number, DelayPoint>();
  const add = (delay: number, run: Outcome): void => {
    points.set(delay, { delay, lost: lostRecords(run, table).length, latency: meanLatency(run, delay) });
  };
  const measure = async (delay: number): Promise<Outcome | undefined> => {
    const tried = points.has(delay) ? undefined : await rerunWith(outcome, { delay }, table);
    if (tried) add(delay, tried);
    return tried;
  };
  const sorted = (): DelayPoint[] => [...points.values()].sort((a, b) => a.delay - b.delay);
  const allRecords = outcome.run.jobs.reduce((count, job) => count + job.trace.records.count, 1);
  const runs = Math.min(MOST_RUNS, Math.floor(RECORD_BUDGET / allRecords));

  const atZero = await measure(0);
  const loses = atZero && lostRecords(atZero, table).length > 0;
  const lossless = loses ? (await smallestDelay(atZero, table))?.delay : atZero && 0;
  if (lossless) for (const delay of [lossless - 1, lossless]) await measure(delay);
  const even = Math.max(FEWEST_EVEN_POINTS, Math.min(MOST_EVEN_POINTS, runs >> 1));
  for (let point = 1; point <= even; point++) await measure(Math.round((longest * point) / even));

  for (let left = Math.max(FEWEST_HALVINGS, runs - points.size); left > 0; left--) {
    const middle = middleOfVaguestGap(sorted(), longest / 1000 + 1);
    if (middle === undefined || !(await measure(middle))) break;
  }
  // Last, so that the other points stay where they are when the delay changes.
  const own = sources.find((source) => source.table === table)?.delay;
  if (own !== undefined && own >= 0 && own <= longest) add(own, outcome);
  const count = records.source.reduce((sum, source) => sum + Number(sources[source].table === table), 0);
  return { points: sorted(), records: count, lossless };
}

/** The gap in which the curve is least certain: the one with the largest width times change in losses. */
function middleOfVaguestGap(points: DelayPoint[], narrowest: number): number | undefined {
  let middle: number | undefined;
  let most = 0;
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1], points[at]];
    const width = to.delay - from.delay;
    const doubt = width > narrowest ? width * Math.abs(to.lost - from.lost) : 0;
    if (doubt > most) [most, middle] = [doubt, Math.floor(from.delay + width / 2)];
  }
  return middle;
}

/** A result that the input's end released, or that is still held, counts the wait that it would have had. */
export function meanLatency({ trace, fates }: Outcome, delay: number): number {
  const { records, steps } = trace;
  const newest = newestBefore(trace);
  const due = dueWatermarks(trace, fates.output);
  let total = 0;
  let last = { shown: NEVER, read: 0 };
  let count = 0;
  for (let record = 0; record < records.count; record++) {
    const shown = fates.resultStep[record];
    if (fates.fate[record] > Fate.missedSome || (shown === NEVER && fates.keptUntil[record] !== NEVER)) continue;
    const cutShort = shown === NEVER || steps.kind[shown] === StepKind.endOfInput;
    // Neighbours mostly share a result, which spares a search.
    if (!cutShort && shown !== last.shown) last = { shown, read: countUpTo(records, shown) };
    const latest = cutShort ? record : last.read - 1;
    const reached = Math.max(newest[latest], records.time[latest]);
    const wait = (cutShort ? Math.max(reached, due[record] + delay) : reached) - records.time[record];
    if (!Number.isFinite(wait)) continue;
    total += Math.max(0, wait);
    count++;
  }
  return total / count;
}
