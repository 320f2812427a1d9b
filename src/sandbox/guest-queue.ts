/** Runs inside the sandbox, from its own source text, so it may use nothing from outside itself. */
export function installPriorityQueue(): void {
  /** A binary heap that orders equal items as Java's does. */
  class PriorityQueue<Item> {
    readonly items: Item[] = [];

    constructor(private readonly compare = (a: Item, b: Item): number => Number(a) - Number(b)) {}

    size(): number {
      return this.items.length;
    }

    isEmpty(): boolean {
      return this.items.length === 0;
    }

    peek(): Item | null {
      return this.items[0] ?? null;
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
      const { items } = this;
      const first = this.peek();
      const last = items.pop() as Item;
      if (items.length === 0) return first;
      let at = 0;
      for (let child = 1; child < items.length; at = child, child = 2 * at + 1) {
        if (child + 1 < items.length && this.compare(items[child], items[child + 1]) > 0) child++;
        if (this.compare(last, items[child]) <= 0) break;
        items[at] = items[child];
      }
      items[at] = last;
      return first;
    }

    toJSON(): Item[] {
      return this.items;
    }
  }
  Object.assign(globalThis, { PriorityQueue });
}
