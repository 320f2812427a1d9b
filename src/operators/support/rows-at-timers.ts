import type { Reporter } from '../../runtime/operator';
import type { Timer, Timers } from '../../runtime/timers';
import { NONE, type Origin } from '../../trace/trace';
import type { Row } from '../../values/value';
import type { Timed } from './rows';

const NO_ROW: Row = [];

/**
 * Rows that wait for a timer at their own time, one timer for each key and time. They are linked through arrays whose
 * places are used again, since nearly every row of a job passes through.
 */
export class RowsAtTimers {
  private readonly rows: Row[] = [];
  private readonly origins: Origin[] = [];
  private readonly holds: number[] = [];
  /** The next place of the same timer, or the next free one. */
  private readonly next: number[] = [];
  private free = NONE;
  /** By the timer's slot. */
  private readonly firsts: number[] = [];
  private readonly lasts: number[] = [];

  constructor(
    private readonly report: Reporter,
    private readonly timers: Timers,
  ) {}

  add(key: number, row: Row, origin: Origin, time: number): void {
    const { firsts, lasts, next } = this;
    const place = this.free === NONE ? next.length : this.free;
    if (place < next.length) this.free = next[place];
    this.rows[place] = row;
    this.origins[place] = origin;
    this.holds[place] = this.report.hold(row, origin, key, time);
    next[place] = NONE;
    const slot = this.timers.set(key, time);
    if (slot < firsts.length && firsts[slot] !== NONE) next[lasts[slot]] = place;
    else firsts[slot] = place;
    lasts[slot] = place;
  }

  /** Releases the rows of a timer that is firing, and gives them in the order of arrival. */
  take({ slot, time }: Timer): Timed[] {
    let place = this.firsts[slot];
    this.firsts[slot] = NONE;
    const peers = [this.rowIn(place, time)];
    while ((place = this.release(place)) !== NONE) peers.push(this.rowIn(place, time));
    return peers;
  }

  /** The same, one row at a time. */
  drain({ slot }: Timer, visit: (row: Row, origin: Origin) => void): void {
    let place = this.firsts[slot];
    this.firsts[slot] = NONE;
    for (; place !== NONE; place = this.release(place)) visit(this.rows[place], this.origins[place]);
  }

  /** By key and then time. */
  *waiting(): Iterable<Timed & { key: number }> {
    for (const { key, time, slot } of this.timers.pending.sort((a, b) => a.key - b.key || a.time - b.time)) {
      for (let place = this.firsts[slot]; place !== NONE; place = this.next[place]) {
        yield { key, ...this.rowIn(place, time) };
      }
    }
  }

  private rowIn(place: number, time: number): Timed {
    return { row: this.rows[place], origin: this.origins[place], time };
  }

  /** Gives the place that followed it. */
  private release(place: number): number {
    const following = this.next[place];
    this.report.release(this.holds[place]);
    this.rows[place] = NO_ROW;
    this.next[place] = this.free;
    this.free = place;
    return following;
  }
}
