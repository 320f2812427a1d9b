import { NONE } from '../trace/trace';
import type { Delivery } from './topics/deliver';

/** A reader's place in a topic. A row's rank is its place in the order of arrival. */
export interface Cursor {
  /** The rank of the row to read next, or NONE when no row can be read. */
  peek(): number;
  /** Passes that row, and as many of the next ranks as arrive before `before`. Gives how many: 1 to `most`. */
  take(before: number, most: number): number;
  readonly finished: boolean;
}

export class InOrderCursor implements Cursor {
  private rank = 0;
  private readonly order: Int32Array;
  private readonly arrival: Float64Array;

  constructor(delivery: Delivery) {
    this.order = delivery.order;
    this.arrival = delivery.arrival;
  }

  get finished(): boolean {
    return this.rank === this.order.length;
  }

  peek(): number {
    return this.finished ? NONE : this.rank;
  }

  take(before: number, most: number): number {
    const { order, arrival, rank } = this;
    const limit = Math.min(order.length, rank + most);
    let end = rank + 1;
    while (end < limit && arrival[order[end]] < before) end++;
    this.rank = end;
    return end - rank;
  }
}

/** Keeps a place in each partition, so that one which is held back can be passed over and resumed. */
export class PausableCursor implements Cursor {
  /** For each partition, the ranks of its unread rows, the next one last. */
  private readonly unread: number[][];
  private left: number;

  constructor(
    private readonly delivery: Delivery,
    private readonly isHeldBack: (partition: number) => boolean,
  ) {
    this.unread = Array.from({ length: delivery.partitions }, () => []);
    this.left = delivery.order.length;
    for (let rank = this.left - 1; rank >= 0; rank--) this.unreadBeside(rank).push(rank);
  }

  get finished(): boolean {
    return this.left === 0;
  }

  peek(): number {
    let first = Infinity;
    this.unread.forEach((ranks, partition) => {
      if (ranks.length > 0 && !this.isHeldBack(partition)) first = Math.min(first, ranks[ranks.length - 1]);
    });
    return first === Infinity ? NONE : first;
  }

  /** One at a time, since any row may hold its partition back. */
  take(): number {
    this.unreadBeside(this.peek()).pop();
    this.left--;
    return 1;
  }

  private unreadBeside(rank: number): number[] {
    return this.unread[this.delivery.partition[this.delivery.order[rank]]];
  }
}
