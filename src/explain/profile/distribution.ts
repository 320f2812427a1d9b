import { DAY, HOUR, MINUTE, SECOND } from '../../values/calendar';
import { namesFor } from '../naming';
import { quantilesOf, type Sample } from './sample';

/** Each bin's lower edge: about half a decade apart, on round lengths. The first holds the records in order. */
const EDGES = [
  ...[0, 1, 3, 10, 30, 100, 300],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 3, 10, 30].map((count) => count * unit)),
  ...[HOUR, 3 * HOUR, 10 * HOUR, DAY, 3 * DAY, 10 * DAY, 30 * DAY],
];
const MOST_SLICES = 60;

export interface LatenessBin {
  from: number;
  /** Infinity for the last that there can be. */
  to: number;
  records: number;
  lost: number;
}

/** An equal stretch of the run. */
export interface LatenessSlice {
  /** The usual event time in it, as text. Empty if nothing came. */
  time: string;
  typical: number;
  worst: number;
  lost: number;
}

/** Up to the last bin that has a record. */
export function histogramOf({ lateness, lost }: Sample): LatenessBin[] {
  const bins = EDGES.map((from, bin) => ({ from, to: EDGES[bin + 1] ?? Infinity, records: 0, lost: 0 }));
  for (let at = 0; at < lateness.length; at++) {
    if (Number.isNaN(lateness[at])) continue;
    let bin = 0;
    while (lateness[at] >= bins[bin].to) bin++;
    bins[bin].records++;
    bins[bin].lost += lost[at];
  }
  return bins.slice(0, bins.findLastIndex(({ records }) => records > 0) + 1);
}

/** By the clock, or by the order of reading where all came at once. */
export function latenessOverTime({ outcome, clock, time, lateness, lost }: Sample): LatenessSlice[] {
  const count = clock.length;
  const slices = Math.min(MOST_SLICES, count);
  const duration = clock[count - 1] - clock[0];
  const placeOf = (at: number): number => (duration > 0 ? (clock[at] - clock[0]) / duration : at / count) * slices;
  const names = namesFor(outcome.trace);
  let to = 0;
  return Array.from({ length: slices }, (_, slice) => {
    const from = to;
    let [worst, losses] = [0, 0];
    for (; to < count && (slice === slices - 1 || placeOf(to) < slice + 1); to++) {
      if (lateness[to] > worst) worst = lateness[to];
      losses += lost[to];
    }
    const median = (values: Float64Array): number => medianOfSome(values.subarray(from, to));
    const when = from === to ? '' : names.time(Math.round(median(time) / SECOND) * SECOND);
    return { time: when, typical: median(lateness) || 0, worst, lost: losses };
  });
}

/** A bar's height needs no more than these few. */
const MOST_LOOKED_AT = 500;

function medianOfSome(values: Float64Array): number {
  return quantilesOf(values, MOST_LOOKED_AT)(0.5);
}
