/**
 * A binary heap that makes the same moves as Java's, because the order in which equal items leave shows in results.
 *
 * Process functions get this very class, from its source text, so it may use nothing from outside itself.
 */
export class PriorityQueue<Item> {
  /** In heap order, not sorted. */
  items: Item[] = [];

  constructor(private readonly compare = (a: Item, b: Item): number => Number(a) - Number(b)) {}

  size(): number {
    return this.items.length;
  }

  isEmpty(): boolean {
    return this.items.length === 0;
  }

  peek(): Item | null {
    return this.items.length > 0 ? this.items[0] : null;
  }

  add(item: Item): void {
    const { items } = this;
    let at = items.length;
    while (at > 0 && this.compare(item, items[(at - 1) >> 1]) < 0) {
      items[at] = items[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    items[at] = item;
  }

  poll(): Item | null {
    const first = this.peek();
    const last = this.items.pop() as Item;
    if (this.items.length > 0) this.#siftDown(0, last);
    return first;
  }

  removeIf(test: (item: Item) => boolean): void {
    this.items = this.items.filter((item) => !test(item));
    for (let at = (this.items.length >> 1) - 1; at >= 0; at--) this.#siftDown(at, this.items[at]);
  }

  toJSON(): Item[] {
    return this.items;
  }

  #siftDown(from: number, item: Item): void {
    const { items } = this;
    let at = from;
    for (let child = 2 * at + 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && this.compare(items[child], items[child + 1]) > 0) child++;
      if (this.compare(item, items[child]) <= 0) break;
      items[at] = items[child];
    }
    items[at] = item;
  }
}
