import type { OperatorContext } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import { RemarkKind } from '../../trace/vocabulary';
import { formatDuration } from '../../values/duration';

/**
 * State TTL: an item expires `ttl` after it was last written, and reading does not renew it. Flink sets no timer for
 * this, so neither do we: an operator sweeps before it looks at its state.
 */
export class Expiry<Item> {
  private readonly deadlines = new Map<Item, number>();
  private queue: { item: Item; deadline: number }[] = [];
  private head = 0;
  /** Kept only while there is room for remarks. */
  private readonly expired = new Set<Item>();

  constructor(
    private readonly context: OperatorContext,
    private readonly onExpire: (item: Item) => void,
    private readonly ttl = context.settings.stateTtl,
  ) {}

  written(item: Item): void {
    if (this.ttl === 0) return;
    const deadline = this.context.surroundings.now() + this.ttl;
    if (this.deadlines.get(item) === deadline) return;
    this.deadlines.set(item, deadline);
    this.queue.push({ item, deadline });
  }

  forget(item: Item): void {
    if (this.ttl !== 0) this.deadlines.delete(item);
  }

  /** Says so if this row is the first to find the item's state gone. */
  remarkIfExpired(item: Item, origin: Origin): void {
    if (this.ttl === 0 || !this.expired.delete(item)) return;
    this.context.report.remark(origin, RemarkKind.forgotten, `TTL of ${formatDuration(this.ttl)} ran out`);
  }

  isLive(item: Item): boolean {
    return this.ttl === 0 || (this.deadlines.get(item) ?? -Infinity) > this.context.surroundings.now();
  }

  sweep(): void {
    if (this.head === this.queue.length) return;
    const now = this.context.surroundings.now();
    while (this.head < this.queue.length && this.queue[this.head].deadline <= now) {
      const { item, deadline } = this.queue[this.head++];
      if (this.deadlines.get(item) !== deadline) continue;
      this.deadlines.delete(item);
      if (this.context.report.wantsRemarks) this.expired.add(item);
      this.onExpire(item);
    }
    if (this.head * 2 > this.queue.length) {
      this.queue = this.queue.slice(this.head);
      this.head = 0;
    }
  }
}
