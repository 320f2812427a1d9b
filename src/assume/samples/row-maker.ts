/** Fills in one source's rows: plausible values first, then each need in turn, as long as it breaks no earlier one. */
import type { Expr } from '../../expressions/expr';
import { columnsOf, conjunctsOf } from '../../expressions/walk';
import { isDateTime, isNumeric } from '../../values/types';
import type { Beat } from './beats';
import type { Draft } from './draft';
import { put } from './invert';
import type { Needs, Spread } from './needs';
import { fromLocalTime, fromNumber, toNumber } from './numbers';
import { PatternWalk } from './patterns';
import { nameOfPlace, placesIn } from './places';
import { isOwnId, nthValue, plausibleValue, type Occasion } from './plausible';
import { isStream } from './presets';
import { rotated, satisfy, type Check } from './satisfy';
import { eventTimeOf, reads, type Source } from './source';

/** In each six rows, the third repeats the first and the fifth the second, whose keys they share. */
const REPEATS = [0, 1, 0, 3, 1, 5];
const FOR_OWN_ID: Partial<Record<Spread, Spread>> = { joined: 'distinct', latest: 'repeating' };
/** One row in this many fails a filter, and one has a spike. */
const ODD_EVERY = 9;
const SPIKE = 10;

export class RowMaker {
  private serial = 0;
  private readonly turns: number[] = [];
  private readonly walks: PatternWalk[] = [];
  private readonly eventTime: Expr | undefined;
  private readonly own: Pick<Needs, 'places' | 'keys' | 'joins' | 'filters' | 'thresholds' | 'branches' | 'patterns'>;
  /** What the row in hand has been made to meet. */
  private met: Check[] = [];
  private readonly keeps: Check = () => this.met.every((check) => check());

  constructor(
    private readonly source: Source,
    needs: Needs,
    private readonly draft: Draft,
  ) {
    const isOwn = (expr: Expr | undefined): boolean => expr !== undefined && reads(expr, source);
    this.eventTime = eventTimeOf(source);
    this.own = {
      places: needs.places.filter(isOwn),
      keys: needs.keys.filter(({ place }) => isOwn(place)),
      joins: needs.joins.filter(isOwn),
      filters: needs.filters.filter(isOwn),
      thresholds: needs.thresholds.filter(isOwn),
      branches: needs.branches.filter(isOwn),
      patterns: needs.patterns.filter(({ read }) => read.some(isOwn)),
    };
  }

  /** Writes a row into the draft, beside the rows that the other sources have at this beat. */
  make(beat: Beat, time: number): void {
    const { draft, own } = this;
    const serial = this.serial++;
    this.start(beat.key, time, serial, beat.kind === 'crowd');
    // Conditions that exclude one another take turns, and each key goes through them all.
    const turn =
      beat.kind === 'crowd' || beat.kind === 'late' ? 0 : (this.turns[beat.key] = (this.turns[beat.key] ?? -1) + 1);
    const isOdd = beat.kind === 'plain' && isStream(this.source) && serial % ODD_EVERY === ODD_EVERY - 2;
    const filters = rotated(own.filters, turn);

    for (const join of rotated(own.joins, turn)) this.meet(join);
    const beforeFilters = [...this.met];
    if (isOdd && own.patterns.length === 0 && this.source.joinKeys.length === 0 && filters.length > 0)
      this.meetWithoutNulls(filters[0], false);
    // The first has its turn, so it gets each part that can be had, and chance may bring the rest.
    for (const filter of [...filters.slice(0, 1).flatMap(conjunctsOf), ...filters.slice(1)]) this.meet(filter);
    if (own.patterns.length > 0 && beat.kind !== 'late')
      return this.walkOf(beat.key).step(draft, this.keeps, () => beforeFilters.every((check) => check()));
    for (const threshold of beat.key === 0 ? rotated(own.thresholds, turn) : []) {
      if (!this.meet(threshold) && turn % 3 === 2) this.spike(threshold);
    }
    for (const branch of rotated(own.branches, serial)) {
      if (beat.kind === 'crowd' || draft.random() < 0.4) this.meetWithoutNulls(branch, true);
    }
  }

  /** A row that parses, at its time and with its keys. */
  start(key: number, time: number, serial = 0, inCrowd = false): void {
    const { draft, source, own, eventTime } = this;
    const { zone, random } = draft;
    const table = source.table.name;
    const occasion: Occasion = { table, time, zone, key, serial, random, describesKey: !isStream(source) };
    draft.source = source;
    draft.key = key;
    draft.timeCells = eventTime ? columnsOf(eventTime) : new Set();
    source.fields.forEach(
      ({ name, type }, at) => (draft.cells[source.first + at] = plausibleValue(name, type, occasion)),
    );
    // Times come last, since text that is read as a number may be read as a time too.
    for (const place of own.places.toSorted((a, b) => Number(isDateTime(a.type)) - Number(isDateTime(b.type)))) {
      put(place, plausibleValue(nameOfPlace(place, source), place.type, occasion), draft);
    }
    for (const { place, spread } of own.keys) {
      const name = nameOfPlace(place, source);
      const settled = (isOwnId(name, table) && FOR_OWN_ID[spread]) || spread;
      const n = nthOf(settled === 'repeating' && inCrowd ? 'distinct' : settled, key, serial);
      put(place, nthValue(name, place.type, n, time, zone, table), draft);
    }
    this.met = [];
    if (!eventTime) return;
    put(eventTime, fromLocalTime(time, eventTime.type, zone), draft);
    const settled = draft.valueOf(eventTime);
    this.met.push(() => draft.valueOf(eventTime) === settled);
    // A condition must not spoil text that is parsed elsewhere, for that would fail the job.
    const parsed = own.places.filter((place) => draft.valueOf(place) !== undefined);
    this.met.push(() => parsed.every((place) => draft.valueOf(place) !== undefined));
  }

  private meet(condition: Expr, truth = true, keeps = this.keeps): boolean {
    const isMet = satisfy(condition, truth, this.draft, keeps);
    if (isMet) this.met.push(() => (this.draft.valueOf(condition) === true) === truth);
    return isMet;
  }

  /** For what is only there to be seen: a NULL could fail another job. */
  private meetWithoutNulls(condition: Expr, truth: boolean): void {
    const nulls = (): number => this.draft.cells.filter((cell) => cell === null).length;
    const before = nulls();
    this.meet(condition, truth, () => nulls() <= before && this.keeps());
  }

  /** A row cannot be made to exceed its own average, but one that stands out from its neighbours will. */
  private spike(threshold: Expr): void {
    const { draft } = this;
    const place = placesIn(threshold).find((one) => isNumeric(one.type) && draft.canChange(one));
    if (!place) return;
    draft.attempt(() => {
      put(place, fromNumber(Math.round(SPIKE * toNumber(draft.valueOf(place), place.type)), place.type), draft);
      return this.keeps();
    });
  }

  private walkOf(key: number): PatternWalk {
    const { patterns } = this.own;
    return (this.walks[patterns.every(({ isKeyed }) => isKeyed) ? key : 0] ??= new PatternWalk(patterns));
  }
}

function nthOf(spread: Spread, key: number, serial: number): number {
  if (spread === 'distinct') return serial;
  if (spread === 'repeating') return serial - (serial % REPEATS.length) + REPEATS[serial % REPEATS.length];
  return spread === 'two' ? key % 2 : key;
}
