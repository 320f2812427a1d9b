/**
 * Partial matches by their first row. Those that start together stand in the order of Java's binary heap, and when
 * several finish on one row that order picks the winner, so the moves here are deliberate.
 */
export class StartHeap<Item extends { readonly start: number }> {
  /** In heap order, not sorted. */
  items: Item[] = [];

  get first(): Item | undefined {
    return this.items[0];
  }

  add(item: Item): void {
    const { items } = this;
    let index = items.length;
    while (index > 0 && item.start < items[(index - 1) >> 1].start) {
      items[index] = items[(index - 1) >> 1];
      index = (index - 1) >> 1;
    }
    items[index] = item;
  }

  removeFirst(): void {
    const last = this.items.pop();
    if (last !== undefined && this.items.length > 0) this.sink(0, last);
  }

  /** Removes those that start before `position`. */
  removeBefore(position: number): void {
    if (this.first === undefined || this.first.start >= position) return;
    this.items = this.items.filter(({ start }) => start >= position);
    for (let index = (this.items.length >> 1) - 1; index >= 0; index--) this.sink(index, this.items[index]);
  }

  private sink(from: number, item: Item): void {
    const { items } = this;
    let index = from;
    for (let child = 2 * index + 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && items[child + 1].start < items[child].start) child++;
      if (item.start <= items[child].start) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = item;
  }
}
