/** When each source's rows arrive, and what each preset does to that. */
import type { SamplePreset } from '../../scenario/scenario';
import { HOUR } from '../../values/calendar';
import { crowdAt, type Beat } from './beats';
import type { Needs } from './needs';
import { floorTo, lastEndOf, rounded, sliceOf, spanOf, type Rhythm } from './rhythm';
import type { Source } from './source';

/** A row yet to be filled in. */
export interface Entry {
  beat: Beat;
  time: number;
  /** When it arrives, on the scale of `time`. */
  due: number;
  partition: number;
  isLate?: boolean;
}

/** One sampled source's entries, in order of arrival. */
export interface Track {
  source: Source;
  preset: SamplePreset;
  /** Unset without a watermark. */
  delay?: number;
  partitions: number;
  entries: Entry[];
}

export interface Timeline {
  needs: Needs;
  rhythm: Rhythm;
  origin: number;
  tracks: Track[];
}

export const BURST_ROWS = 16;
/** A versioned table changes at one beat in this many. */
const CHANGE_EVERY = 5;

export function isStream({ role, isTimed }: Source): boolean {
  return role === 'stream' || isTimed;
}

function byDue(a: Entry, b: Entry): number {
  return a.due - b.due;
}

/** A lookup table has none: it gets a row for each key as that turns up, and has them all from the start. */
export function entriesOf({ source, delay, partitions }: Track, beats: Beat[], rhythm: Rhythm): Entry[] {
  const { step, grain, keys } = rhythm;
  const isPartner = source.joinKeys.length > 0;
  const takes = ({ kind, key }: Beat, at: number): boolean => {
    const movesWatermark = delay !== undefined && (kind === 'closer' || at >= beats.length - partitions);
    if (kind === 'crowd') return !isPartner;
    if (isStream(source)) return movesWatermark || !source.lacksKey || key < keys - 1;
    return (
      source.role === 'versions' && (movesWatermark || (at % CHANGE_EVERY === CHANGE_EVERY - 1 && !source.lacksKey))
    );
  };
  const lag = source.role === 'stream' && isPartner ? (source.lag ?? step / 4) : 0;
  return beats.filter(takes).map((beat) => {
    const time = beat.time + Math.sign(lag) * rounded(Math.abs(lag), Math.abs(lag), grain);
    return { beat, time, due: time, partition: 0 };
  });
}

/** In turn, so that no partition holds the watermark back. */
export function deal({ entries, partitions }: Track): void {
  entries.forEach((entry, at) => (entry.partition = at % partitions));
}

/** Lets the next row overtake this one, if it can without making it late: within the delay, or within a window. */
function overtake({ entries, delay = Infinity }: Track, at: number, { needs, rhythm }: Timeline): boolean {
  const [first, second] = entries.slice(at, at + 2);
  if (!second || second.time === first.time || second.time - first.time > 2 * rhythm.step + rhythm.grain) return false;
  const edges = needs.windows.flatMap(({ shape }) =>
    shape.kind === 'session' ? [] : [floorTo(second.time, sliceOf(shape), shape.offset)],
  );
  const edge = edges.find((time) => time > first.time);
  if ((needs.isStrict || edge !== undefined) && second.time - first.time >= delay) {
    const apart = rounded(Math.min(delay - 1, 0.8 * delay), delay, rhythm.grain);
    if (apart <= 0) return false;
    // Across a window's end, it is the delay that saves the row.
    if (edge !== undefined) second.time = Math.min(second.time, edge + rounded(apart / 2, apart, rhythm.grain));
    first.time = Math.max(first.time, second.time - apart);
  }
  swap(entries, at);
  return true;
}

function swap(entries: Entry[], at: number): void {
  const [first, second] = entries.slice(at, at + 2);
  [first.due, second.due] = [second.due, first.due];
  entries.splice(at, 2, second, first);
}

/** Typically the last row of a window, or one in the middle of the next, by turns. */
function isOvertaken(at: number, { preset }: Track, { beatsPerUnit }: Rhythm): boolean {
  return preset === 'typical' ? [-1, 2].includes((at % (2 * beatsPerUnit)) - beatsPerUnit) : at % 3 === 2;
}

function disorder(track: Track, timeline: Timeline): void {
  const places = track.entries.flatMap((entry, at) =>
    entry.beat.kind === 'plain' && isOvertaken(at, track, timeline.rhythm) && at + 1 < track.entries.length ? [at] : [],
  );
  if (places.filter((at) => overtake(track, at, timeline)).length > 0) return;
  if (track.preset === 'out-of-order') for (const at of places) swap(track.entries, at);
}

/** The lowest of all the tracks' watermarks once everything due by then has arrived. */
function watermarkAt(tracks: Track[], due: number): number {
  const lowest = ({ entries, partitions, delay, source }: Track): number => {
    if (delay === undefined || (source.role === 'lookup' && !source.isTimed)) return Infinity;
    const highest = new Array<number>(partitions).fill(-Infinity);
    for (const entry of entries)
      if (entry.due <= due) highest[entry.partition] = Math.max(highest[entry.partition], entry.time);
    return Math.min(...highest) - delay;
  };
  return Math.min(...tracks.map(lowest));
}

/** One more row, for a window that has closed: the first window if that closes in time, else one before it. */
function addStraggler(track: Track, { needs, rhythm, origin, tracks }: Timeline): void {
  const { unit, step, grain, beatsPerUnit } = rhythm;
  const { entries } = track;
  const windows = needs.windows.filter(({ shape }) => sliceOf(shape) <= unit);
  const lateFrom = (time: number): number =>
    step +
    Math.max(
      // An interval join keeps rows for a while past their bounds.
      time + 2 * Math.max(0, ...needs.ranges.filter((range) => range <= unit)),
      ...windows.map(({ shape, lateness }) => lastEndOf(shape, time) + lateness),
    );
  const places = entries.slice(Math.floor(0.6 * entries.length));
  const inFirst = origin + (step * beatsPerUnit) / 2;
  const last = watermarkAt(tracks, entries[entries.length - 1].due);
  const before = Math.min(origin, last) - 2 * step;
  // An interval join loses a row only if it had a partner, so there one of the early rows is held back.
  const held = tracks.some(({ source }) => source.lag !== undefined) && entries.find(({ beat }) => beat.key === 0);
  const times = [inFirst, before, before - (lateFrom(origin) - origin)].map((time) => rounded(time, step, grain));
  for (const time of held ? [held.time, ...times] : times) {
    const after = places.find(({ due }) => watermarkAt(tracks, due) >= lateFrom(time));
    if (!after) continue;
    const beat: Beat = held && held.time === time ? held.beat : { time, key: 0, kind: 'late' };
    const late = { beat, time, due: after.due + step / 8, partition: after.partition, isLate: true };
    track.entries = [...entries.filter((entry) => entry.beat !== beat), late].sort(byDue);
    return;
  }
}

/** The last partition gets nothing after the first window and a half. */
function quieten(track: Track): void {
  track.partitions = Math.max(2, track.partitions);
  deal(track);
  const later = track.entries.slice(Math.floor(0.45 * track.entries.length));
  later.forEach((entry, at) => (entry.partition = at % (track.partitions - 1)));
}

/** One row in each partition, since the lowest of them is the watermark. */
function jumpAhead({ entries, partitions }: Track, { origin, rhythm }: Timeline): void {
  const span = spanOf(rhythm);
  const ahead = Math.ceil((20 * span) / HOUR) * HOUR + HOUR / 3;
  const from = Math.max(
    0,
    entries.findIndex(({ time }) => time >= origin + 0.55 * span),
  );
  for (const entry of entries.slice(from, from + partitions)) entry.time += ahead;
}

/** Many rows of one key, close in time, that arrive in one instant. */
function addBurst(track: Track, { rhythm }: Timeline): void {
  const at = Math.floor(0.35 * track.entries.length);
  const [from, to] = track.entries.slice(at, at + 2);
  const length = Math.min(to.time - from.time, rhythm.step);
  const due = (from.due + to.due) / 2;
  const burst = crowdAt(from.time + length / 10, 0.8 * length, BURST_ROWS, rhythm.grain);
  track.entries.splice(at + 1, 0, ...burst.map((beat) => ({ beat, time: beat.time, due, partition: 0 })));
  deal(track);
}

export function applyPreset(track: Track, timeline: Timeline): void {
  const { preset } = track;
  if (preset === 'typical' || preset === 'out-of-order') {
    disorder(track, timeline);
    deal(track);
  }
  if ((preset === 'typical' || preset === 'late-straggler') && track.delay !== undefined) addStraggler(track, timeline);
  if (preset === 'quiet-partition') quieten(track);
  if (preset === 'future-clock') jumpAhead(track, timeline);
  if (preset === 'burst') addBurst(track, timeline);
}
