import type { Needs } from './needs';
import { rounded, type Rhythm } from './rhythm';

/** A moment at which the sources have rows that belong together. */
export interface Beat {
  /** By the session zone's clocks. */
  time: number;
  key: number;
  /** A crowd is many rows of one key; closers come last, to move the watermark past what should close. */
  kind: 'plain' | 'crowd' | 'closer' | 'late';
}

/** The keys of one unit's beats. They differ in how often they come, so counts and ranks differ too. */
const KEY_ORDER = [0, 1, 0, 2, 1, 0, 3, 4, 5];

export function crowdAt(from: number, length: number, size: number, grain: number): Beat[] {
  return Array.from({ length: size }, (_, at) => ({
    time: rounded(from + (at * length) / size, length / size, grain),
    key: 0,
    kind: 'crowd',
  }));
}

export interface Timing {
  origin: number;
  /** The longest of the sources', and the most partitions: each must get a row past a window for it to close. */
  delay: number;
  partitions: number;
  random(): number;
}

function plainBeats(needs: Needs, rhythm: Rhythm, { origin, random }: Timing): Beat[] {
  const { unit, beatsPerUnit, step, keys, grain } = rhythm;
  let previous = -Infinity;
  return Array.from({ length: rhythm.beats }, (_, at) => {
    const [units, place] = [Math.floor(at / beatsPerUnit), at % beatsPerUnit];
    const time = rounded(origin + units * unit + (place + 0.3 + 0.4 * random()) * step, step, grain);
    // A row whose time equals the watermark is late for all but windows.
    previous = needs.isStrict && needs.patterns.length === 0 ? Math.max(time, previous + grain) : time;
    return { time: previous, key: (needs.patterns.length > 0 ? at : KEY_ORDER[place] + units) % keys, kind: 'plain' };
  });
}

/** Beats from this time on, one for each partition and at least `least`. */
export function closersAt(time: number, { step, keys, grain }: Rhythm, partitions: number, least = 2): Beat[] {
  return Array.from({ length: Math.max(least, partitions) }, (_, at) => ({
    time: rounded(time + (at + 1) * Math.max(step, grain), step, grain),
    key: at % keys,
    kind: 'closer',
  }));
}

/** In order of time. */
export function beatsOf(needs: Needs, rhythm: Rhythm, timing: Timing): Beat[] {
  const { unit, step, beatsPerUnit, grain } = rhythm;
  const { origin, partitions } = timing;
  const plain = plainBeats(needs, rhythm, timing);
  const crowd = crowdAt(origin + unit + step, step * (beatsPerUnit - 2), needs.crowd > 1 ? needs.crowd : 0, grain);
  // The crowd is all that its key has in that unit, so a count comes out exact.
  const others = plain.filter(({ key }, at) => crowd.length === 0 || key > 0 || Math.floor(at / beatsPerUnit) !== 1);
  const beats = [...others, ...crowd].sort((a, b) => a.time - b.time);

  const delay = timing.delay + needs.relayDelay;
  const lastUnit = Math.ceil(plain.length / beatsPerUnit) - 1;
  const waits = needs.windows.length > 0 || needs.isStrict;
  for (const length of waits ? [lastUnit * unit, ...rhythm.longer.toSorted((a, b) => a - b)] : []) {
    const end = origin + length + delay;
    if ((beats.at(-partitions - 1)?.time ?? origin) > end) continue;
    const close = (from: number): number =>
      beats.push(...closersAt(Math.max(from, beats[beats.length - 1].time), rhythm, partitions));
    close(end);
    // A longer window may read the results of a shorter one, which must then close beyond it.
    if (length > lastUnit * unit) close(end + unit + delay);
  }
  return beats;
}
