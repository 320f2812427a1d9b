import { NONE } from '../../trace/trace';
import type { Delivery } from '../topics/deliver';

/** A reader's place in a topic. */
export interface Cursor {
  /** The row to read next, or NONE when no row can be read. */
  peek(): number;
  skip(row: number): void;
  readonly finished: boolean;
}

export class InOrderCursor implements Cursor {
  private position = 0;

  constructor(private readonly order: Int32Array) {}

  get finished(): boolean {
    return this.position === this.order.length;
  }

  peek(): number {
    return this.position < this.order.length ? this.order[this.position] : NONE;
  }

  skip(): void {
    this.position++;
  }
}

/** Keeps a place in each partition, so that one which is held back can be passed over and resumed. */
export class PausableCursor implements Cursor {
  /** For each partition, the ranks in arrival order of its unread rows, the next one last. */
  private readonly unread: number[][];
  private left: number;

  constructor(
    private readonly delivery: Delivery,
    private readonly isHeldBack: (partition: number) => boolean,
  ) {
    this.unread = Array.from({ length: delivery.partitions }, () => []);
    this.left = delivery.order.length;
    for (let rank = this.left - 1; rank >= 0; rank--) this.unread[delivery.partition[delivery.order[rank]]].push(rank);
  }

  get finished(): boolean {
    return this.left === 0;
  }

  peek(): number {
    let first = Infinity;
    this.unread.forEach((ranks, partition) => {
      if (ranks.length > 0 && !this.isHeldBack(partition)) first = Math.min(first, ranks[ranks.length - 1]);
    });
    return first === Infinity ? NONE : this.delivery.order[first];
  }

  skip(row: number): void {
    this.unread[this.delivery.partition[row]].pop();
    this.left--;
  }
}
