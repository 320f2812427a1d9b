import type { Key } from '../../values/key';
import { bucketOf, bucketsAfterAdding, FIRST_SIZE, mayGrow } from './java-hash';

interface Entry<Item> {
  key: Key;
  item: Item;
  hash: number;
  /** Its place in its bucket. */
  place: number;
}

/** A map that gives its entries in the order of a Java HashMap. Like that, it keeps its size when it is emptied. */
export class JavaMap<Item> {
  private readonly byKey = new Map<Key, Entry<Item>>();
  private buckets = FIRST_SIZE;
  private added = 0;

  get size(): number {
    return this.byKey.size;
  }

  get(key: Key): Item | undefined {
    return this.byKey.get(key)?.item;
  }

  /** For a new key: it goes to the end of its bucket, and the map grows afterwards. */
  put(key: Key, hash: number, item: Item): Item {
    this.byKey.set(key, { key, item, hash, place: ++this.added });
    if (mayGrow(this.size, this.buckets)) {
      const hashes = (): number[] => [...this.byKey.values()].map((entry) => entry.hash);
      this.buckets = bucketsAfterAdding(hash, this.size, this.buckets, hashes);
    }
    return item;
  }

  /** A new key goes to the front of its bucket, and the map grows only at the next call. */
  computeIfAbsent(key: Key, hash: number, create: () => Item): Item {
    if (this.size > this.buckets * 0.75) this.buckets *= 2;
    const entry = this.byKey.get(key) ?? { key, item: create(), hash, place: -++this.added };
    this.byKey.set(key, entry);
    return entry.item;
  }

  delete(key: Key): void {
    this.byKey.delete(key);
  }

  entries(): Omit<Entry<Item>, 'place'>[] {
    const { buckets } = this;
    return [...this.byKey.values()].sort(
      (a, b) => bucketOf(a.hash, buckets) - bucketOf(b.hash, buckets) || a.place - b.place,
    );
  }

  /** Empties it. */
  take(): Omit<Entry<Item>, 'place'>[] {
    const entries = this.entries();
    this.byKey.clear();
    return entries;
  }
}
