import type { Trace } from '../../trace/trace';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/calendar';

const ROUND_LENGTHS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1, 2, 3, 5, 10, 15, 20, 30].map((seconds) => seconds * SECOND),
  ...[1, 2, 3, 5, 10, 15, 20, 30, 45].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 4, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 3, 5, 7, 10, 15, 20, 30, 45, 60, 90, 180, 365].map((days) => days * DAY),
];
const NOTCHES = [
  1,
  10,
  50,
  100,
  500,
  SECOND,
  5 * SECOND,
  10 * SECOND,
  30 * SECOND,
  MINUTE,
  5 * MINUTE,
  15 * MINUTE,
  HOUR,
  6 * HOUR,
];
const MOST_NOTCHES = 180;
const HEADROOM = 1.1;
const WITHOUT_DATA = 10 * SECOND;

export function roundUp(length: number): number {
  return ROUND_LENGTHS.find((round) => round >= length) ?? Math.ceil(length / (365 * DAY)) * 365 * DAY;
}

/** The slider's range: past the worst disorder, or for rows in order, far enough to hold some results back. */
export function delayRange(trace: Pick<Trace, 'records'> | undefined, source: number): number {
  if (!trace) return WITHOUT_DATA;
  const { records } = trace;
  let earliest = Infinity;
  let latest = -Infinity;
  let disorder = 0;
  for (let record = 0; record < records.count; record++) {
    const time = records.time[record];
    if (records.source[record] !== source || Number.isNaN(time)) continue;
    if (time < earliest) earliest = time;
    if (time > latest) latest = time;
    else if (latest - time > disorder) disorder = latest - time;
  }
  if (disorder > 0) return roundUp(disorder * HEADROOM);
  return latest > earliest ? roundUp((latest - earliest) / 4) : WITHOUT_DATA;
}

/** What a drag snaps to, and an arrow key moves by. */
export function notchFor(range: number): number {
  return NOTCHES.find((notch) => range / notch <= MOST_NOTCHES) ?? DAY;
}
