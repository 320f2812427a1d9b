import type { Row } from '../../../values/value';
import type { Held } from '../support/held';
import { bucketOf, bucketsAfterAdding, longHash } from '../support/java-hash';
import { SortedList } from '../support/sorted-list';

export interface Stored extends Held {
  matched: boolean;
}

/** The stored rows of one time. */
export interface Moment {
  time: number;
  rows: Stored[];
  arrival: number;
}

const byTime = (a: { time: number }, b: { time: number }): number => a.time - b.time;

/**
 * One key's rows on one side of an interval join. Flink walks a whole hash map of them for every arrival. We search by
 * time, and put what we find in that map's order.
 */
export class IntervalStore {
  /** When its clean-up timer is due. */
  timer: number | undefined;
  readonly moments = new SortedList<Moment>(byTime);
  /** Flink has no memory of these. We keep them to tell a late row which partners it lost. */
  private readonly gone = new SortedList<{ time: number; row: Row }>(byTime);
  private buckets = 0;
  private arrivals = 0;

  add(time: number, stored: Stored): void {
    const { moments } = this;
    const known = (moments.last?.time ?? -Infinity) < time ? undefined : moments.find((other) => other.time >= time);
    if (known?.time === time) {
      known.rows.push(stored);
      return;
    }
    moments.add({ time, rows: [stored], arrival: this.arrivals++ });
    const hashes = (): number[] =>
      [...moments].sort((a, b) => a.arrival - b.arrival).map((moment) => longHash(moment.time));
    this.buckets = bucketsAfterAdding(moments.size, this.buckets, hashes);
  }

  between(from: number, to: number): Moment[] {
    return this.moments.between(
      ({ time }) => time >= from,
      ({ time }) => time > to,
    );
  }

  /** Removes the moments up to and with `expiry`, and adds them to `into`. */
  takeUpTo(expiry: number, into: Moment[]): Moment[] {
    for (let first = this.moments.first; first && first.time <= expiry; first = this.moments.first) {
      this.moments.removeFirst();
      for (const { row } of first.rows) this.noteGone(first.time, row);
      into.push(first);
    }
    return into;
  }

  inMapOrder(moments: Moment[]): Moment[] {
    if (moments.length < 2) return moments;
    const bucket = ({ time }: Moment): number => bucketOf(longHash(time), this.buckets);
    return moments.sort((a, b) => bucket(a) - bucket(b) || a.arrival - b.arrival);
  }

  /** Flink discards the map, and the next starts small. */
  reset(): void {
    this.timer = undefined;
    this.buckets = 0;
  }

  noteGone(time: number, row: Row): void {
    this.gone.add({ time, row });
  }

  get latestGone(): number {
    return this.gone.last?.time ?? -Infinity;
  }

  hasLost(from: number, to: number, isPartner: (row: Row) => boolean): boolean {
    for (const { time, row } of this.gone.from((other) => other.time >= from)) {
      if (time > to) break;
      if (isPartner(row)) return true;
    }
    return false;
  }
}
