import type { Row, Value } from '../../values/value';
import type { Group } from '../expr';
import type { Cells } from './definition';

const NO_PART = -1;

/**
 * For state that grows with its rows. Copying it at every merge of two sessions would take quadratic time, and copying
 * the smaller into the larger would change the values' order. So a group is a chain of parts, each a group of `inner`,
 * and they are merged once, when a result is asked for.
 */
export class DeferredCells implements Cells {
  // By group.
  private readonly first: Group[] = [];
  private readonly last: Group[] = [];
  /** By part. */
  private readonly next: Group[] = [];
  private readonly unused: Group[] = [];

  constructor(private readonly inner: Cells) {}

  empty(group: Group): void {
    for (let part = this.first[group] ?? NO_PART; part !== NO_PART; part = this.next[part]) this.free(part);
    this.first[group] = this.last[group] = this.newPart();
  }

  add(group: Group, value: Value, row: Row): void {
    this.inner.add(this.last[group], value, row);
  }

  retract(group: Group, value: Value, row: Row): void {
    this.inner.retract(this.whole(group), value, row);
  }

  merge(into: Group, from: Group): void {
    this.inner.merge(this.last[into], this.whole(from));
  }

  absorb(into: Group, from: Group): void {
    this.next[this.last[into]] = this.first[from];
    this.last[into] = this.last[from];
    this.first[from] = NO_PART;
  }

  result(group: Group): Value {
    return this.inner.result(this.whole(group));
  }

  private whole(group: Group): Group {
    const first = this.first[group];
    for (let part = this.next[first]; part !== NO_PART; part = this.next[part]) {
      this.inner.merge(first, part);
      this.free(part);
    }
    this.next[first] = NO_PART;
    return (this.last[group] = first);
  }

  private newPart(): Group {
    const part = this.unused.pop() ?? this.next.length;
    this.inner.empty(part);
    this.next[part] = NO_PART;
    return part;
  }

  private free(part: Group): void {
    this.inner.empty(part);
    this.unused.push(part);
  }
}
