import type { Row, Value } from '../../values/value';
import type { Group, Surroundings } from '../expr';
import type { Cells } from './definition';
import { Tally } from './tally';

const NO_ROW: Row = [];

/** Passes on a value's first arrival and its last retraction. */
export class DistinctCells implements Cells {
  private readonly seen: (Tally | undefined)[] = [];

  constructor(
    private readonly inner: Cells,
    private readonly surroundings: Surroundings,
  ) {}

  empty(group: Group): void {
    this.seen[group] = undefined;
    this.inner.empty(group);
  }

  add(group: Group, value: Value): void {
    this.change(group, value, 1);
  }

  retract(group: Group, value: Value): void {
    this.change(group, value, -1);
  }

  merge(into: Group, from: Group): void {
    for (const { value, count } of this.seen[from]?.all() ?? []) {
      this.surroundings.chargeWork?.(2);
      this.change(into, value, count);
    }
  }

  result(group: Group): Value {
    return this.inner.result(group);
  }

  private change(group: Group, value: Value, by: number): void {
    const before = (this.seen[group] ??= new Tally()).change(value, by);
    if (before <= 0 && before + by > 0) this.inner.add(group, value, NO_ROW);
    else if (before > 0 && before + by <= 0) this.inner.retract(group, value, NO_ROW);
  }
}
