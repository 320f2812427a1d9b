import { firstWhere } from '../../runtime/search';

const MOST_IN_A_CHUNK = 128;
const FEW = 8;

/**
 * Items in order, with equal ones in the order added. They lie in short chunks, so that adding or removing anywhere
 * moves only a few of them. Searches take a test that is false for a first stretch of the list and true for the rest.
 * Most lists are one key's and hold an item or two, for which `first` and `last` are all the room that is needed.
 */
export class SortedList<Item> implements Iterable<Item> {
  private madeChunks: Item[][] | undefined = undefined;
  size = 0;
  // Fields rather than getters, since they are read far more often than they change. Only the list writes them.
  first: Item | undefined = undefined;
  last: Item | undefined = undefined;

  constructor(private readonly compare: (a: Item, b: Item) => number) {}

  add(item: Item): void {
    const { last } = this;
    if (last === undefined) this.first = this.last = item;
    else if (this.size > 1 || this.madeChunks) this.addToChunks(item, last);
    else if (this.compare(last, item) <= 0) this.last = item;
    else this.first = item;
    this.size++;
  }

  /** Removes this very item, which must be in the list. Quick unless many items equal it. */
  remove(item: Item): void {
    if (item === this.first) this.removeFirst();
    else this.removeWithin(item);
  }

  removeFirst(): Item | undefined {
    const item = this.first;
    if (item === undefined) return undefined;
    if (!this.madeChunks) {
      if (--this.size === 0) this.last = undefined;
      this.first = this.last;
      return item;
    }
    const chunk = this.madeChunks[0];
    // A loop moves a few items sooner than `shift` does.
    if (chunk.length > FEW) chunk.shift();
    else {
      for (let at = 1; at < chunk.length; at++) chunk[at - 1] = chunk[at];
      chunk.pop();
    }
    this.shrunk(0);
    return item;
  }

  removeLast(): Item | undefined {
    if (this.size === 0) return undefined;
    const item = lastOf(this.chunks).pop();
    this.shrunk(this.chunks.length - 1);
    return item;
  }

  /** The first item that passes. */
  find(reached: (item: Item) => boolean): Item | undefined {
    const { first, last } = this;
    if (first === undefined || last === undefined || !reached(last)) return undefined;
    if (!this.madeChunks) return reached(first) ? first : last;
    const chunk = this.chunks.at(this.chunkOf(reached));
    return chunk?.[firstWhere(chunk, reached)];
  }

  /** The last item that does not pass. */
  findBefore(reached: (item: Item) => boolean): Item | undefined {
    const at = this.chunkOf(reached);
    if (at === this.chunks.length) return this.last;
    const index = firstWhere(this.chunks[at], reached);
    if (index > 0) return this.chunks[at][index - 1];
    return at > 0 ? lastOf(this.chunks[at - 1]) : undefined;
  }

  /** The items from the first that passes `reached` up to, and without, the first that passes `beyond`. */
  between(reached: (item: Item) => boolean, beyond: (item: Item) => boolean): Item[] {
    const items: Item[] = [];
    const { first, last } = this;
    if (first === undefined || last === undefined) return items;
    if (!this.madeChunks) {
      if (reached(first) && !beyond(first)) items.push(first);
      if (this.size === 2 && reached(last) && !beyond(last)) items.push(last);
      return items;
    }
    const start = this.chunkOf(reached);
    for (let at = start; at < this.chunks.length; at++) {
      const chunk = this.chunks[at];
      for (let index = at === start ? firstWhere(chunk, reached) : 0; index < chunk.length; index++) {
        if (beyond(chunk[index])) return items;
        items.push(chunk[index]);
      }
    }
    return items;
  }

  /** The items from the first that passes. The list must not change meanwhile. */
  *from(reached: (item: Item) => boolean): Iterable<Item> {
    const start = this.chunkOf(reached);
    for (let at = start; at < this.chunks.length; at++) {
      yield* at === start ? this.chunks[at].slice(firstWhere(this.chunks[at], reached)) : this.chunks[at];
    }
  }

  /** How many items come before the first that passes. */
  countBefore(reached: (item: Item) => boolean): number {
    const end = this.chunkOf(reached);
    let count = end < this.chunks.length ? firstWhere(this.chunks[end], reached) : 0;
    for (let at = 0; at < end; at++) count += this.chunks[at].length;
    return count;
  }

  /** As an array's. */
  slice(start: number, end: number): Item[] {
    const items: Item[] = [];
    let passed = 0;
    for (const chunk of this.chunks) {
      if (passed >= end) break;
      const last = Math.min(chunk.length, end - passed);
      for (let index = Math.max(0, start - passed); index < last; index++) items.push(chunk[index]);
      passed += chunk.length;
    }
    return items;
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (const chunk of this.chunks) yield* chunk;
  }

  /** Made on first use, and kept until the list is empty. */
  private get chunks(): Item[][] {
    const { first, last } = this;
    if (first === undefined || last === undefined) return [];
    return (this.madeChunks ??= [this.size === 1 ? [first] : [first, last]]);
  }

  private addToChunks(item: Item, last: Item): void {
    const { chunks } = this;
    let at = chunks.length - 1;
    if (this.compare(last, item) <= 0) chunks[at].push((this.last = item));
    else at = this.addWithin(item);
    if (chunks[at].length > MOST_IN_A_CHUNK) chunks.splice(at + 1, 0, chunks[at].splice(MOST_IN_A_CHUNK / 2));
  }

  private removeWithin(item: Item): void {
    const reached = (other: Item): boolean => this.compare(other, item) >= 0;
    for (let at = this.chunkOf(reached); at < this.chunks.length; at++) {
      const index = this.chunks[at].indexOf(item);
      if (index < 0) continue;
      this.chunks[at].splice(index, 1);
      this.shrunk(at);
      return;
    }
    throw new Error('The item is not in the sorted list.');
  }

  /** Returns the chunk that took the item. */
  private addWithin(item: Item): number {
    const at = this.chunks.length > 1 ? this.chunkAfter(item) : 0;
    const chunk = this.chunks[at];
    // Most come nearly in order, and the items after it must move anyway.
    let index = chunk.length;
    for (; index > 0 && this.compare(chunk[index - 1], item) > 0; index--) chunk[index] = chunk[index - 1];
    chunk[index] = item;
    if (at === 0 && index === 0) this.first = item;
    return at;
  }

  private chunkAfter(item: Item): number {
    return this.chunkOf((other) => this.compare(other, item) > 0);
  }

  private chunkOf(reached: (item: Item) => boolean): number {
    const { chunks, last } = this;
    if (last === undefined || !reached(last)) return chunks.length;
    return chunks.length === 1 ? 0 : firstChunkWhere(chunks, reached);
  }

  private shrunk(at: number): void {
    const { chunks } = this;
    if (--this.size === 0) {
      this.first = this.last = this.madeChunks = undefined;
      return;
    }
    if (chunks[at].length === 0) chunks.splice(at, 1);
    this.first = chunks[0][0];
    this.last = lastOf(lastOf(chunks));
  }
}

function firstChunkWhere<Item>(chunks: Item[][], reached: (item: Item) => boolean): number {
  return firstWhere(chunks, (chunk) => reached(lastOf(chunk)));
}

function lastOf<Item>(items: Item[]): Item {
  return items[items.length - 1];
}
