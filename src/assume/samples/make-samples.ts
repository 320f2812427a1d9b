/**
 * Makes sample rows for sources that meet in a query. Take this one, whose tables are both empty:
 *
 *     orders (currency STRING, amount INT, millis BIGINT, ts AS TO_TIMESTAMP_LTZ(millis, 3), delay 5 s)
 *     rates  (currency STRING PRIMARY KEY, rate DOUBLE, ts TIMESTAMP_LTZ(3))
 *
 *     SELECT SUM(amount * rate) FROM orders o JOIN rates FOR SYSTEM_TIME AS OF o.ts r ON o.currency = r.currency
 *     WHERE amount > 500 GROUP BY o.currency, TUMBLE(o.ts, INTERVAL '1' MINUTE)
 *
 * 1. `needs.ts` reads the plan: one-minute windows, few currencies, `amount > 500`, and rates are versions by currency.
 * 2. `rhythm.ts` and `beats.ts` lay out 24 beats over four minutes, each with a time and one of three keys.
 * 3. `presets.ts` gives orders an entry at every beat and rates one at every fifth. It lets a few orders overtake their
 *    neighbours by less than 5 s, and adds one for the first minute that arrives after that minute has closed.
 * 4. `row-maker.ts` fills each entry in. An order gets values that fit its columns' names; `invert.ts` finds the `millis`
 *    that gives its time, and `satisfy.ts` an amount above 500. The beat's rate is made to equal its currency in the
 *    same way, and a currency's first rate is dated before the first order.
 *
 * It is no constraint solver. What it cannot meet it leaves to chance, and the run shows what came of it.
 */
import { columnsOf } from '../../expressions/walk';
import type { Settings } from '../../plan/program';
import { seededRandom } from '../../runtime/random';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/calendar';
import { keyOf, type Key } from '../../values/key';
import type { Row } from '../../values/value';
import { toLocal } from '../../values/zone';
import { beatsOf, closersAt, type Beat } from './beats';
import { asChanges, type SampleRow } from './changes';
import { Draft } from './draft';
import type { GivenRow, GivenRows } from './given-rows';
import type { Needs } from './needs';
import { toLocalTime } from './numbers';
import { originWithinFilters } from './origin';
import { applyPreset, deal, entriesOf, isStream, type Entry, type Timeline, type Track } from './presets';
import { floorTo, rhythmOf, rounded, windowStartAt, windowStartFrom, type Rhythm } from './rhythm';
import { RowMaker } from './row-maker';
import { eventTimeOf, type Source } from './source';

export interface Request {
  needs: Needs;
  /** As yet without entries. */
  tracks: Track[];
  given: GivenRows;
  settings: Settings;
  seed: number;
  startTime: number;
}

const GRAINS = [1, SECOND, MINUTE, HOUR, DAY];
/** Rows arrive this far apart unless ticks are slower, so that each row's watermark is out before the next row. */
const ARRIVAL_GAP = 500;

/** The given stream that the samples keep step with: one whose times matter, or that they are only looked up by. */
export function pacemakerOf(given: GivenRows, sampled: Source[]): GivenRow[] | undefined {
  return [...given].find(([source]) => source.isTimed || (isStream(source) && !sampled.some(isLeader)))?.[1];
}

function isLeader(source: Source): boolean {
  return source.isTimed || (isStream(source) && source.joinKeys.length === 0);
}

class SampleMaker {
  private readonly draft: Draft;
  private readonly makers = new Map<Track, RowMaker>();
  /** The wall clock at the start, by the session zone's clocks. */
  private readonly start: number;
  private readonly pacemaker: GivenRow[] | undefined;
  private readonly rhythm: Rhythm;
  private readonly uniqueKeys = new Set<Key>();

  constructor(private readonly request: Request) {
    const { needs, tracks, settings, seed, startTime } = request;
    const keyCells = new Set(needs.keys.flatMap(({ place }) => [...columnsOf(place)]));
    const random = seededRandom(seed, `samples/${tracks[0].source.topic.name}`);
    this.draft = new Draft(tracks[0].source, settings.zone, random, keyCells);
    this.draft.cells = needs.sources.flatMap(({ fields }) => fields.map(() => null));
    this.draft.now = startTime;
    // Streams go first, since the other tables' keys follow theirs.
    for (const track of tracks.toSorted((a, b) => Number(isStream(b.source)) - Number(isStream(a.source))))
      this.makers.set(track, new RowMaker(track.source, needs, this.draft));
    this.start = toLocal(startTime, settings.zone);
    this.pacemaker = pacemakerOf(
      request.given,
      tracks.map(({ source }) => source),
    );
    this.rhythm = rhythmOf(needs, this.longestDelay(), Math.max(...tracks.map((track) => this.grainOf(track))));
  }

  make(): Map<Track, SampleRow[]> {
    const { needs, tracks } = this.request;
    const { rhythm, pacemaker } = this;
    const origin = pacemaker ? Math.min(...pacemaker.map(({ time }) => time)) : this.origin();
    const beats = this.beatsFrom(origin);
    const timeline: Timeline = { needs, rhythm, origin, tracks };
    for (const track of tracks) {
      track.entries = entriesOf(track, beats, rhythm);
      deal(track);
    }
    for (const track of tracks) applyPreset(track, timeline);
    return this.fill(beats, origin);
  }

  private longestDelay(): number {
    return Math.max(...this.request.tracks.map(({ delay = 0 }) => delay));
  }

  /** The event time that a row has when it is made for this time. */
  private timeAfter(track: Track, time: number, change?: () => void): number {
    const eventTime = eventTimeOf(track.source);
    this.makers.get(track)?.start(0, time);
    change?.();
    return eventTime ? toLocalTime(this.draft.valueOf(eventTime), eventTime.type, this.draft.zone) : NaN;
  }

  /** Epoch seconds, or a pattern without a fraction, hold no milliseconds. */
  private grainOf(track: Track): number {
    const midnight = floorTo(this.start, DAY);
    return GRAINS.find((grain) => this.timeAfter(track, midnight + grain) === midnight + grain) ?? 1;
  }

  /** The scenario's start, unless the query's filters or a given table's versions want other days. */
  private origin(): number {
    const { needs, tracks, given } = this.request;
    const { draft, rhythm, start } = this;
    const versions = [...given].flatMap(([source, rows]) => (source.table.watermark ? [rows[0].time] : []));
    if (needs.onClock) return windowStartFrom(start, needs, rhythm);
    if (versions.length > 0) return windowStartFrom(Math.max(...versions), needs, rhythm);
    return originWithinFilters(windowStartAt(start, needs, rhythm), {
      needs,
      rhythm,
      draft,
      draftAt: (time, change) => this.timeAfter(tracks[0], time, change),
    });
  }

  private beatsFrom(origin: number): Beat[] {
    const { needs, tracks } = this.request;
    const { rhythm, pacemaker } = this;
    const delay = this.longestDelay();
    const partitions = Math.max(...tracks.map((track) => track.partitions));
    if (!pacemaker) return beatsOf(needs, rhythm, { origin, delay, partitions, random: this.draft.random });
    const beats = pacemaker.map(({ time }, at): Beat => ({ time, key: at % rhythm.keys, kind: 'plain' }));
    const end = Math.max(...beats.map(({ time }) => time));
    return [...beats, ...closersAt(end + delay + Math.max(0, ...needs.ranges), rhythm, partitions, 1)];
  }

  /** From when an entry is due to the virtual clock. */
  private arrivalClock(beats: Beat[]): (entry: Entry) => number {
    const { needs, tracks, settings } = this.request;
    const { pacemaker } = this;
    if (pacemaker) return ({ beat }) => pacemaker[Math.min(beats.indexOf(beat), pacemaker.length - 1)].arrival;
    if (needs.onClock) return ({ due }) => Math.max(0, Math.round(due - this.start));
    const dues = [...new Set(tracks.flatMap(({ entries }) => entries.map(({ due }) => due)))].sort((a, b) => a - b);
    const gap = Math.max(ARRIVAL_GAP, 2.5 * settings.watermarkInterval);
    return ({ due }) => Math.round((dues.indexOf(due) + 1) * gap);
  }

  private rowFor(track: Track, { beat, time, partition, isLate = false }: Entry, arrival: number): SampleRow {
    const { draft } = this;
    const { first, fields } = track.source;
    draft.now = this.request.startTime + arrival;
    this.makers.get(track)?.make(beat, time);
    const cells = draft.cells.slice(first, first + fields.length);
    return { cells, time, arrival, partition, isLate, change: '+I' };
  }

  /** Whether the draft's row is one too many for a source that has one for each key. */
  private repeats(source: Source): boolean {
    const { uniqueBy, isTimed, role, table, first } = source;
    if (uniqueBy.length === 0 || isTimed || role !== 'stream' || table.changelog !== 'append') return false;
    const key = keyOf([first, ...uniqueBy.map((expr) => this.draft.valueOf(expr) ?? null)]);
    const isKnown = this.uniqueKeys.has(key);
    this.uniqueKeys.add(key);
    return isKnown;
  }

  private show({ first }: Source, cells: Row): void {
    this.draft.cells.splice(first, cells.length, ...cells);
  }

  private fill(planned: Beat[], origin: number): Map<Track, SampleRow[]> {
    const { needs, tracks, given } = this.request;
    const { draft, rhythm } = this;
    const arrivalOf = this.arrivalClock(planned);
    const beats = new Set([...planned, ...tracks.flatMap(({ entries }) => entries.map(({ beat }) => beat))]);
    const rows = new Map<Entry, SampleRow>();
    const firstRows = new Map(tracks.map((track) => [track, new Map<Key, SampleRow>()]));
    const beforeAll = rounded(origin - rhythm.step - rhythm.grain, rhythm.step, rhythm.grain);

    [...beats].forEach((beat, at) => {
      draft.cells = needs.sources.flatMap(({ fields }) => fields.map(() => null));
      for (const [source, own] of given)
        this.show(
          source,
          own[this.pacemaker && isStream(source) ? Math.min(at, own.length - 1) : beat.key % own.length].cells,
        );
      for (const track of this.makers.keys()) {
        const { source, partitions } = track;
        const known = firstRows.get(track);
        if (known && !isStream(source) && !(source.lacksKey && beat.key === rhythm.keys - 1)) {
          const row = this.rowFor(
            track,
            { beat, time: beforeAll, due: beforeAll, partition: known.size % partitions },
            0,
          );
          const key = keyOf(source.joinKeys.map((expr) => draft.valueOf(expr) ?? null));
          if (!known.has(key)) known.set(key, row);
          this.show(source, (known.get(key) ?? row).cells);
        }
        const entry = track.entries.find((one) => one.beat === beat);
        if (!entry) continue;
        const row = this.rowFor(track, entry, arrivalOf(entry));
        if (!this.repeats(source)) rows.set(entry, row);
      }
    });
    return new Map(
      tracks.map((track) => {
        const all = [...(firstRows.get(track)?.values() ?? []), ...track.entries.flatMap((one) => rows.get(one) ?? [])];
        return [track, asChanges(all, track.source)];
      }),
    );
  }
}

/** Each track's rows, in order of arrival. */
export function makeSamples(request: Request): Map<Track, SampleRow[]> {
  return new SampleMaker(request).make();
}
