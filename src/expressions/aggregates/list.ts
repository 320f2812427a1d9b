import { keyOf } from '../../values/key';
import type { Row, Value } from '../../values/value';
import type { Cell } from './object-cells';

/** The values in order of arrival. A retraction takes out the oldest equal one. */
export class ListCell implements Cell {
  private readonly values: Value[] = [];

  constructor(
    private readonly finish: (values: Value[]) => Value,
    /** What to keep of a row, when that is not its first argument; undefined keeps nothing. */
    private readonly itemOf?: (row: Row) => Value | undefined,
  ) {}

  add(value: Value, row: Row): void {
    const item = this.itemOf ? this.itemOf(row) : value;
    if (item !== undefined) this.values.push(item);
  }

  retract(value: Value, row: Row): void {
    const item = this.itemOf ? this.itemOf(row) : value;
    if (item === undefined) return;
    const key = keyOf(item);
    const index = this.values.findIndex((other) => keyOf(other) === key);
    if (index >= 0) this.values.splice(index, 1);
  }

  merge(other: this): void {
    for (const value of other.values) this.values.push(value);
  }

  result(): Value {
    return this.finish(this.values);
  }
}
