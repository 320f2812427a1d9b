import type { Held } from '../support/held';
import { bucketOf, bucketsAfterAdding, FIRST_SIZE, longHash, mayGrow } from '../support/java-hash';
import { SortedList } from '../support/sorted-list';

export interface Stored extends Held {
  time: number;
  matched: boolean;
  /** When its time entered the map; rows of one time share it. */
  arrival: number;
}

const byTime = (a: Stored, b: Stored): number => a.time - b.time;

/**
 * One key's rows on one side of an interval join. Flink keeps a hash map from time to rows, and walks all of it for
 * every arrival. We search by time, and put what we find in that map's order.
 */
export class IntervalStore {
  /** When its clean-up timer is due, or NaN. */
  timer = NaN;
  /** The latest time of any row that it has let go. */
  latestGone = -Infinity;
  readonly rows = new SortedList<Stored>(byTime);
  private times = 0;
  private buckets = FIRST_SIZE;
  private arrivals = 0;

  add(stored: Stored): void {
    const { rows } = this;
    const next = rows.last === undefined || rows.last.time < stored.time ? undefined : this.firstFrom(stored.time);
    rows.add(stored);
    if (next?.time === stored.time) stored.arrival = next.arrival;
    else {
      stored.arrival = this.arrivals++;
      if (mayGrow(++this.times, this.buckets)) this.grow(stored.time);
    }
  }

  between(from: number, to: number): Stored[] {
    const { first, last, size } = this.rows;
    if (first === undefined || last === undefined || last.time < from || first.time > to) return [];
    return size === 1 ? [first] : this.search(from, to);
  }

  /** Removes the rows up to and with `expiry`, and adds them to `into`. */
  takeUpTo(expiry: number, into: Stored[]): Stored[] {
    const { rows } = this;
    for (let first = rows.first; first && first.time <= expiry; first = rows.first) {
      rows.removeFirst();
      if (rows.first?.time !== first.time) this.times--;
      into.push(first);
    }
    return into;
  }

  inMapOrder(rows: Stored[]): Stored[] {
    if (rows.length === 2) return this.mapOrder(rows[0], rows[1]) > 0 ? rows.reverse() : rows;
    return rows.length > 2 ? rows.sort(this.mapOrder) : rows;
  }

  /** Flink discards the map, and the next starts small. */
  reset(): void {
    this.timer = NaN;
    this.buckets = FIRST_SIZE;
  }

  private readonly mapOrder = (a: Stored, b: Stored): number =>
    bucketOf(longHash(a.time), this.buckets) - bucketOf(longHash(b.time), this.buckets) || a.arrival - b.arrival;

  private firstFrom(time: number): Stored | undefined {
    return this.rows.find((row) => row.time >= time);
  }

  private search(from: number, to: number): Stored[] {
    return this.rows.between(
      ({ time }) => time >= from,
      ({ time }) => time > to,
    );
  }

  private grow(added: number): void {
    this.buckets = bucketsAfterAdding(longHash(added), this.times, this.buckets, () => {
      const hashes: number[] = [];
      for (let row = this.rows.first; row; row = this.firstFrom(row.time + 1)) hashes.push(longHash(row.time));
      return hashes;
    });
  }
}
