import type { Group } from '../expr';
import type { Row, Value } from '../../values/value';
import type { Cells } from './definition';

/** One group's share of `Cells`. */
export interface Cell {
  add(value: Value, row: Row): void;
  retract(value: Value, row: Row): void;
  merge(other: this): void;
  result(): Value;
}

/** For aggregates whose state is more than a few values: an object for each group. */
export class ObjectCells implements Cells {
  private readonly cells: (Cell | undefined)[] = [];

  constructor(private readonly create: () => Cell) {}

  empty(group: Group): void {
    this.cells[group] = undefined;
  }

  add(group: Group, value: Value, row: Row): void {
    this.cellOf(group).add(value, row);
  }

  retract(group: Group, value: Value, row: Row): void {
    this.cellOf(group).retract(value, row);
  }

  merge(into: Group, from: Group): void {
    this.cellOf(into).merge(this.cellOf(from));
  }

  result(group: Group): Value {
    return this.cellOf(group).result();
  }

  private cellOf(group: Group): Cell {
    return (this.cells[group] ??= this.create());
  }
}
