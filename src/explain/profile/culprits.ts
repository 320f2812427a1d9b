import { causeOfDrop } from '../../trace/drop-cause';
import { Fate } from '../../trace/vocabulary';
import { SECOND } from '../../values/calendar';
import { extraDelayToKeep } from '../smallest-delay';
import { overRepresented, SMALLEST_PART, type Group } from './over-represented';
import { quantilesOf, type Sample } from './sample';

/** Without arrival times, a record's time is compared with the median of about this many around it. */
const NEIGHBOURS = 31;
/** A record is ahead from this many times the distance between the median and the upper quartile, and from a second. */
const AHEAD_SPREADS = 4;
/** A clock's error varies by at most this many times the other records' jitter, plus this share of itself. */
const STEADY = { jitters: 2, share: 0.02 };

export interface Culprit {
  /** A column's name, or `partition`. */
  column: string;
  value: string | null;
  cause: 'slow-clock' | 'fast-clock' | 'slow-delivery';
  /** Its own lost records or, for a fast clock, those of others that it made late. */
  lost: number;
  /** The median of how far those records are behind, or it is ahead. */
  by: number;
  /** All its records, as indexes into the trace. */
  records: Int32Array;
}

export interface Blame {
  /** The worst first. */
  culprits: Culprit[];
  /** Losses to records that were far ahead and have no value in common. */
  lostToStrays: number;
}

export function blameFor(sample: Sample): Blame {
  const { outcome, record, lost } = sample;
  const losses = lost.reduce((sum, each) => sum + each, 0);
  if (losses === 0) return { culprits: [], lostToStrays: 0 };
  const leads = leadsOf(sample);
  const usual = quantilesOf(leads);
  const aheadFrom = Math.max(SECOND, AHEAD_SPREADS * (usual(0.75) - usual(0.5)));
  const overtaken = overtakenBy(sample, leads, aheadFrom);
  const culprit = ({ column, value, members }: Group, about: Pick<Culprit, 'cause' | 'lost' | 'by'>): Culprit => ({
    column,
    value,
    ...about,
    records: members.map((at) => record[at]),
  });
  const culprits: Culprit[] = [];

  // A record that the query filters out cannot be lost, so it is no evidence for its values.
  const counts = lost.map((isLost, at) => Number(isLost || outcome.fates.fate[record[at]] !== Fate.filtered));
  const unexplained = lost.slice();
  if (overtaken.size >= SMALLEST_PART * losses) {
    const ahead = lost.map((_, at) => Number(leads[at] > aheadFrom));
    for (const group of overRepresented(sample, ahead, new Uint8Array(record.length).fill(1))) {
      const members = new Set(group.members);
      const victims = [...overtaken].filter(([, cause]) => members.has(cause));
      if (victims.length < SMALLEST_PART * losses) continue;
      for (const [victim] of victims) {
        unexplained[victim] = 0;
        overtaken.delete(victim);
      }
      const by = quantilesOf(victims.map(([, cause]) => leads[cause]))(0.5);
      culprits.push(culprit(group, { cause: 'fast-clock', lost: victims.length, by }));
    }
  }

  for (const group of overRepresented(sample, unexplained, counts)) {
    const own = group.members.filter((at) => lost[at] === 1);
    if (own.length < SMALLEST_PART * losses) continue;
    for (const at of own) overtaken.delete(at);
    const behind = Array.from(own, (at) => (hasArrivalTimes(sample) ? -leads[at] : sample.lateness[at]));
    const cause = !group.isPartition && isSteadilyBehind(group, leads) ? 'slow-clock' : 'slow-delivery';
    culprits.push(culprit(group, { cause, lost: own.length, by: quantilesOf(behind)(0.5) }));
  }
  return { culprits: culprits.sort((a, b) => b.lost - a.lost), lostToStrays: overtaken.size };
}

function hasArrivalTimes({ arrival }: Sample): boolean {
  return arrival === 'recorded' || arrival === 'column';
}

/** How far each record's time is ahead of what is usual when it arrives. */
function leadsOf(sample: Sample): Float64Array {
  const { time, clock } = sample;
  const leads = new Float64Array(time.length);
  if (hasArrivalTimes(sample) && clock[clock.length - 1] > clock[0]) {
    for (let at = 0; at < leads.length; at++) leads[at] = time[at] - clock[at];
    const usual = quantilesOf(leads)(0.5);
    for (let at = 0; at < leads.length; at++) leads[at] -= usual;
    return leads;
  }
  for (let from = 0; from < leads.length; from += NEIGHBOURS) {
    const usual = quantilesOf(time.subarray(from, from + NEIGHBOURS))(0.5);
    for (let at = from; at < Math.min(leads.length, from + NEIGHBOURS); at++) leads[at] = time[at] - usual;
  }
  return leads;
}

/** The lost records that would have been kept had one record not been ahead, each with that record. By place. */
function overtakenBy({ outcome, record, lost }: Sample, leads: Float64Array, aheadFrom: number): Map<number, number> {
  const { trace, fates } = outcome;
  const placeOf = new Int32Array(trace.records.count).fill(-1);
  for (let at = 0; at < record.length; at++) placeOf[record[at]] = at;
  const overtaken = new Map<number, number>();
  for (let at = 0; at < record.length; at++) {
    const drop = lost[at] ? fates.drop[record[at]] : -1;
    const cause = drop < 0 ? -1 : (placeOf[causeOfDrop(trace, drop)] ?? -1);
    if (cause >= 0 && leads[cause] > aheadFrom && leads[cause] + aheadFrom >= extraDelayToKeep(trace, drop))
      overtaken.set(at, cause);
  }
  return overtaken;
}

/** A wrong clock puts all its records behind by the same amount. A slow network holds up some more than others. */
function isSteadilyBehind({ members }: Group, leads: Float64Array): boolean {
  const others = leads.slice();
  for (const at of members) others[at] = NaN;
  const [own, rest] = [quantilesOf(Float64Array.from(members, (at) => leads[at])), quantilesOf(others)];
  const spreadOf = (quantile: (share: number) => number): number => quantile(0.9) - quantile(0.1);
  const behind = rest(0.5) - own(0.5);
  return behind > spreadOf(own) && spreadOf(own) <= STEADY.jitters * spreadOf(rest) + STEADY.share * behind;
}
