/** An array may have this many places for each item. */
const MOST_SPARSE = 16;
const FEW = 8;

/** Items by key id. It moves them from a map to an array, which is faster, once they would fill enough of one. */
export class KeyMap<Item> {
  size = 0;
  private readonly dense: (Item | undefined)[] = [];
  /** The keys past the end of `dense`. */
  private readonly sparse = new Map<number, Item>();
  private highest = 0;

  get(key: number): Item | undefined {
    return key < this.dense.length ? this.dense[key] : this.sparse.get(key);
  }

  set(key: number, item: Item): void {
    const { dense, sparse } = this;
    if (this.get(key) === undefined) this.size++;
    if (key >= dense.length) this.makeRoom(key);
    if (key < dense.length) dense[key] = item;
    else sparse.set(key, item);
  }

  take(key: number): Item | undefined {
    const item = this.get(key);
    if (item === undefined) return undefined;
    this.size--;
    if (key < this.dense.length) this.dense[key] = undefined;
    else this.sparse.delete(key);
    return item;
  }

  entries(): [number, Item][] {
    const dense = this.dense.flatMap((item, key): [number, Item][] => (item === undefined ? [] : [[key, item]]));
    return [...dense, ...this.sparse];
  }

  private makeRoom(key: number): void {
    const { dense, sparse } = this;
    this.highest = Math.max(this.highest, key);
    if (this.size < FEW || this.highest > this.size * MOST_SPARSE) return;
    while (dense.length <= this.highest) dense.push(undefined);
    if (sparse.size === 0) return;
    for (const [each, item] of sparse) dense[each] = item;
    sparse.clear();
  }
}
