import { utcTicks } from 'd3';
import type { TimeText } from '../../trace/time-text';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const ROUND_INTERVALS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1, 2, 5, 10, 15, 20, 30].flatMap((count) => [count * SECOND, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14].map((count) => count * DAY),
].sort((a, b) => a - b);

/** The first round interval of at least `least`; one that lines up with windows of length `grain` if that is near. */
export function roundInterval(least: number, grain = 0): number {
  const wide = ROUND_INTERVALS.filter((interval) => interval >= least);
  const aligned = wide.find((interval) => grain % interval === 0 || interval % grain === 0);
  return aligned !== undefined && aligned <= least * 4.25 ? aligned : (wide[0] ?? least);
}

/** Times in the range at which the wall clock shows a multiple of the interval. */
export function tickTimes(from: number, to: number, interval: number, text: TimeText): number[] {
  const { offset: offsetAt } = text;
  const [wallFrom, wallTo] = [from + offsetAt(from), to + offsetAt(to)];
  const walls: number[] = [];
  if (interval > 14 * DAY) {
    walls.push(...utcTicks(new Date(wallFrom), new Date(wallTo), (to - from) / interval).map(Number));
  } else if (interval <= HOUR) {
    // An hour that daylight saving repeats or skips keeps evenly spaced ticks.
    const offset = wallFrom - from;
    for (let wall = Math.ceil(wallFrom / interval) * interval; wall - offset <= to; wall += interval) walls.push(wall);
    return walls.map((wall) => wall - offset);
  } else {
    for (let wall = Math.ceil(wallFrom / interval) * interval; wall <= wallTo; wall += interval) walls.push(wall);
  }
  return walls.map((wall) => wall - offsetAt(wall - offsetAt(wall)));
}

/** `12:05`, `12:05:30` or `12:05:30.200`, as the interval needs; a date for days. */
export function tickLabel(time: number, interval: number, text: TimeText): string {
  const full = text.full(time);
  const clock = full.slice(-12);
  if (interval > 14 * DAY) return full.slice(0, -13);
  if (interval >= DAY || (interval >= HOUR && clock === '00:00:00.000')) return full.slice(-18, -13);
  return clock.slice(0, interval >= MINUTE ? 5 : interval >= SECOND ? 8 : 12);
}

/** A length of time in its largest unit, rounded: `28 days`. */
export function roughLength(length: number): string {
  const units: [number, string][] = [
    [365.25 * DAY, 'years'],
    [DAY, 'days'],
    [HOUR, 'h'],
    [MINUTE, 'min'],
    [SECOND, 's'],
  ];
  const [size, name] = units.find(([unit]) => length >= 2 * unit) ?? [1, 'ms'];
  return `${Math.round(length / size)} ${name}`;
}

/** A reading of the virtual clock: `200 ms`, `1.4 s`, `2:05`, `1:30:00`. */
export function clockLabel(clock: number): string {
  if (clock > 0 && clock < SECOND) return `${clock} ms`;
  if (clock < MINUTE) return `${clock / SECOND} s`;
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const fraction = clock % SECOND === 0 ? '' : String((clock % SECOND) / SECOND).slice(1);
  const seconds = `${two((clock % MINUTE) / SECOND)}${fraction}`;
  if (clock < HOUR) return `${Math.floor(clock / MINUTE)}:${seconds}`;
  return `${Math.floor(clock / HOUR)}:${two((clock % HOUR) / MINUTE)}:${seconds}`;
}
