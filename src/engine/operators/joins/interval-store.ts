import type { Row } from '../../../values/value';
import type { Held } from '../support/held';
import { bucketOf, bucketsAfterAdding, longHash } from '../support/java-hash';
import { SortedList } from '../support/sorted-list';

export interface Stored extends Held {
  time: number;
  matched: boolean;
  /** When its time entered the map; rows of one time share it. */
  arrival: number;
}

interface Gone {
  time: number;
  row: Row;
}

const byTime = (a: Gone, b: Gone): number => a.time - b.time;

/**
 * One key's rows on one side of an interval join. Flink keeps a hash map from time to rows, and walks all of it for
 * every arrival. We search by time, and put what we find in that map's order.
 */
export class IntervalStore {
  /** When its clean-up timer is due, or NaN. */
  timer = NaN;
  latestGone = -Infinity;
  readonly rows = new SortedList<Stored>(byTime);
  /** Flink has no memory of these. We keep them to tell a late row which partners it lost, and sort them only then. */
  private readonly gone = new SortedList<Gone>(byTime);
  private newlyGone: Gone[] = [];
  private times = 0;
  private buckets = 0;
  private arrivals = 0;

  add(stored: Stored): void {
    const { rows } = this;
    const { time } = stored;
    const peer = rows.last === undefined || rows.last.time < time ? undefined : rows.find((row) => row.time >= time);
    rows.add(stored);
    if (peer?.time === time) stored.arrival = peer.arrival;
    else {
      stored.arrival = this.arrivals++;
      this.buckets = bucketsAfterAdding(longHash(time), ++this.times, this.buckets, () => this.hashes());
    }
  }

  between(from: number, to: number): Stored[] {
    if (this.rows.last === undefined || this.rows.last.time < from) return [];
    return this.rows.between(
      ({ time }) => time >= from,
      ({ time }) => time > to,
    );
  }

  /** Removes the rows up to and with `expiry`, and adds them to `into`. */
  takeUpTo(expiry: number, into: Stored[]): Stored[] {
    const { rows } = this;
    for (let first = rows.first; first && first.time <= expiry; first = rows.first) {
      rows.removeFirst();
      if (rows.first?.time !== first.time) this.times--;
      this.noteGone(first);
      into.push(first);
    }
    return into;
  }

  inMapOrder(rows: Stored[]): Stored[] {
    if (rows.length < 2) return rows;
    const bucket = ({ time }: Stored): number => bucketOf(longHash(time), this.buckets);
    return rows.sort((a, b) => bucket(a) - bucket(b) || a.arrival - b.arrival);
  }

  /** Flink discards the map, and the next starts small. */
  reset(): void {
    this.timer = NaN;
    this.buckets = 0;
  }

  noteGone(gone: Gone): void {
    this.newlyGone.push(gone);
    if (gone.time > this.latestGone) this.latestGone = gone.time;
  }

  hasLost(from: number, to: number, isPartner: (row: Row) => boolean): boolean {
    for (const gone of this.newlyGone) this.gone.add(gone);
    this.newlyGone = [];
    for (const { time, row } of this.gone.from((other) => other.time >= from)) {
      if (time > to) break;
      if (isPartner(row)) return true;
    }
    return false;
  }

  private hashes(): number[] {
    const hashes: number[] = [];
    for (let row = this.rows.first; row;) {
      const { time } = row;
      hashes.push(longHash(time));
      row = this.rows.find((other) => other.time > time);
    }
    return hashes;
  }
}
