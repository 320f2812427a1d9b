import { formatDuration } from '../values/duration';
import type { TimeText } from './time-text';

/** Daylight saving starts or ends. */
export interface ClockChange {
  /** The first instant on the new clock. */
  time: number;
  /** `clocks go back 1 h`. */
  name: string;
}

/** A change in `(from, to]`, if the zone's offsets at the two differ. */
export function clockChangeBetween({ offset }: TimeText, from: number, to: number): ClockChange | undefined {
  if (!(from < to) || to === Infinity || from === -Infinity || offset(from) === offset(to)) return undefined;
  const before = offset(from);
  let [low, high] = [Math.round(from), Math.round(to)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (offset(middle) === before) low = middle;
    else high = middle;
  }
  const shift = offset(high) - before;
  return { time: high, name: `clocks go ${shift < 0 ? 'back' : 'forward'} ${formatDuration(Math.abs(shift))}` };
}
