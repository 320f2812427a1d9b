import { byTime, type Held } from '../support/held';
import { bucketOf, bucketsAfterAdding, FIRST_SIZE, longHash, mayGrow } from '../support/java-hash';
import { SortedList } from '../support/sorted-list';

export interface Stored extends Held {
  time: number;
  matched: boolean;
  /** When its time entered the map; rows of one time share it. */
  arrival: number;
}

/** `sort` takes longer to start than these take to sort by hand. */
const FEW = 8;

// The searches share these, since a closure for each would be most of what a join allocates.
const sought = { from: NaN, to: NaN };
const reached = ({ time }: Stored): boolean => time >= sought.from;
const beyond = ({ time }: Stored): boolean => time > sought.to;

/**
 * One key's rows on one side of an interval join. Flink keeps a hash map from time to rows, and walks all of it for
 * every arrival. We search by time, and put what we find in that map's order.
 */
export class IntervalStore {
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

  /** Adds them to `into`. */
  between(from: number, to: number, into: Stored[]): Stored[] {
    sought.from = from;
    sought.to = to;
    return this.rows.between(reached, beyond, into);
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
    if (rows.length > FEW) return this.sorted(rows);
    for (let next = 1; next < rows.length; next++) {
      const row = rows[next];
      let at = next;
      for (; at > 0 && this.mapOrder(rows[at - 1], row) > 0; at--) rows[at] = rows[at - 1];
      rows[at] = row;
    }
    return rows;
  }

  /** Flink discards the map, and the next starts small. */
  reset(): void {
    this.buckets = FIRST_SIZE;
  }

  private mapOrder(a: Stored, b: Stored): number {
    return bucketOf(longHash(a.time), this.buckets) - bucketOf(longHash(b.time), this.buckets) || a.arrival - b.arrival;
  }

  private sorted(rows: Stored[]): Stored[] {
    return rows.sort((a, b) => this.mapOrder(a, b));
  }

  private firstFrom(time: number): Stored | undefined {
    sought.from = time;
    return this.rows.find(reached);
  }

  private grow(added: number): void {
    this.buckets = bucketsAfterAdding(longHash(added), this.times, this.buckets, () => {
      const hashes: number[] = [];
      for (let row = this.rows.first; row; row = this.firstFrom(row.time + 1)) hashes.push(longHash(row.time));
      return hashes;
    });
  }
}
