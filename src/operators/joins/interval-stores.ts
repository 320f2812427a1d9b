import type { HoldId } from '../../runtime/operator';
import { NO_ORIGIN, NONE, type Origin } from '../../trace/trace';
import type { Row } from '../../values/value';
import { bucketOf, bucketsAfterAdding, FIRST_SIZE, longHash, mayGrow } from '../support/java-hash';
import { type Entry, type TimeList, TimeLists } from '../support/time-lists';

const NO_ROW: Row = [];
/** Up to this many entries, an insertion sort is quicker than calling `sort`. */
const FEW = 8;

/**
 * An interval join's rows, in one numbered store for each key and side. Flink keeps a hash map from time to rows, and
 * walks all of it for every arrival. We search by time, and put what we find in that map's order.
 */
export class IntervalStores {
  // By entry.
  readonly rows: Row[] = [];
  readonly origins: Origin[] = [];
  readonly holds: HoldId[] = [];
  readonly matched: boolean[] = [];
  /** When its time entered the map; rows of one time share it. */
  private readonly arrivals: number[] = [];
  // By store.
  private readonly listOf: TimeList[] = [];
  private readonly differentTimes: number[] = [];
  private readonly buckets: number[] = [];

  private readonly lists = new TimeLists();
  private arrived = 0;

  get count(): number {
    return this.listOf.length;
  }

  open(): void {
    this.listOf.push(this.lists.open());
    this.differentTimes.push(0);
    this.buckets.push(FIRST_SIZE);
  }

  timeOf(entry: Entry): number {
    return this.lists.timeOf(entry);
  }

  /** Infinity if the store is empty. */
  earliest(store: number): number {
    const first = this.lists.next(this.listOf[store]);
    return first === NONE ? Infinity : this.lists.timeOf(first);
  }

  add(store: number, time: number, row: Row, origin: Origin, hold: HoldId, matched: boolean): void {
    const { lists } = this;
    const next = lists.firstFrom(this.listOf[store], time);
    const isNewTime = next === NONE || lists.timeOf(next) !== time;
    const entry = lists.add(this.listOf[store], time);
    while (this.rows.length <= entry) this.addEntry();
    this.rows[entry] = row;
    this.origins[entry] = origin;
    this.holds[entry] = hold;
    this.matched[entry] = matched;
    this.arrivals[entry] = isNewTime ? this.arrived++ : this.arrivals[next];
    if (isNewTime && mayGrow(++this.differentTimes[store], this.buckets[store])) this.grow(store, time);
  }

  /** Adds them to `into`, by time. */
  between(store: number, from: number, to: number, into: Entry[] = []): Entry[] {
    const { lists } = this;
    let entry = lists.firstFrom(this.listOf[store], from);
    for (; entry !== NONE && lists.timeOf(entry) <= to; entry = lists.next(entry)) into.push(entry);
    return into;
  }

  /**
   * Takes out the rows up to and including `expiry`, and adds them to `into`. Each must be freed once it is done with.
   */
  takeUpTo(store: number, expiry: number, into: Entry[]): Entry[] {
    const { lists } = this;
    const list = this.listOf[store];
    let previous = NaN;
    for (let first = lists.next(list); first !== NONE && lists.timeOf(first) <= expiry; first = lists.next(list)) {
      if (lists.timeOf(first) !== previous) this.differentTimes[store]--;
      previous = lists.timeOf(first);
      into.push(lists.removeFirst(list));
    }
    return into;
  }

  free(entry: Entry): void {
    this.rows[entry] = NO_ROW;
    this.lists.free(entry);
  }

  inMapOrder(store: number, entries: Entry[]): Entry[] {
    if (entries.length > FEW) return this.sorted(store, entries);
    for (let next = 1; next < entries.length; next++) {
      const entry = entries[next];
      let at = next;
      for (; at > 0 && this.mapOrder(store, entries[at - 1], entry) > 0; at--) entries[at] = entries[at - 1];
      entries[at] = entry;
    }
    return entries;
  }

  /** Flink discards the map, and the next starts small. */
  reset(store: number): void {
    this.buckets[store] = FIRST_SIZE;
  }

  private addEntry(): void {
    this.rows.push(NO_ROW);
    this.origins.push(NO_ORIGIN);
    this.holds.push(NONE);
    this.matched.push(false);
    this.arrivals.push(0);
  }

  private mapOrder(store: number, a: Entry, b: Entry): number {
    const buckets = this.buckets[store];
    const apart = bucketOf(longHash(this.timeOf(a)), buckets) - bucketOf(longHash(this.timeOf(b)), buckets);
    return apart || this.arrivals[a] - this.arrivals[b];
  }

  private sorted(store: number, entries: Entry[]): Entry[] {
    return entries.sort((a, b) => this.mapOrder(store, a, b));
  }

  private grow(store: number, added: number): void {
    const { lists } = this;
    const list = this.listOf[store];
    this.buckets[store] = bucketsAfterAdding(longHash(added), this.differentTimes[store], this.buckets[store], () => {
      const hashes: number[] = [];
      for (let entry = lists.next(list); entry !== NONE; entry = lists.firstFrom(list, lists.timeOf(entry) + 1)) {
        hashes.push(longHash(lists.timeOf(entry)));
      }
      return hashes;
    });
  }
}
