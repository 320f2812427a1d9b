import type { Row, Value } from '../../values/value';
import type { Cell } from './definition';
import { Tally } from './tally';

const NO_ROW: Row = [];

/** Passes on a value's first arrival and its last retraction. */
export class DistinctCell implements Cell {
  private readonly seen = new Tally();

  constructor(private readonly inner: Cell) {}

  add(value: Value): void {
    this.change(value, 1);
  }

  retract(value: Value): void {
    this.change(value, -1);
  }

  merge(other: this): void {
    for (const { value, count } of other.seen.all()) this.change(value, count);
  }

  result(): Value {
    return this.inner.result();
  }

  private change(value: Value, by: number): void {
    const before = this.seen.change(value, by);
    if (before <= 0 && before + by > 0) this.inner.add(value, NO_ROW);
    else if (before > 0 && before + by <= 0) this.inner.retract(value, NO_ROW);
  }
}
