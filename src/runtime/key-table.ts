import { formatValue } from '../values/format';
import { keyOf } from '../values/key';
import type { Field } from '../values/types';
import type { Row } from '../values/value';
import { BYTES, bytesOf, type MemoryBudget } from './memory-budget';

type Level = Map<unknown, Level | number>;

/** Numbers an operator's keys 0, 1, 2… in the order first seen, so that its keyed state can be plain arrays. */
export class KeyTable {
  /** The id that was asked for last. A subtask clears it before a row, to learn that row's key. */
  latest: number | undefined;
  /** For grouping sets, whose last field is the set's number: by set, the fields that it leaves out. */
  rolledUp: boolean[][] | undefined;
  private readonly root: Level = new Map();
  private readonly rows: Row[] = [];

  constructor(
    private readonly fields: Field[],
    private readonly zone: string,
    private readonly memory?: MemoryBudget,
  ) {
    if (fields.length === 0) this.rows.push([]);
  }

  get size(): number {
    return this.rows.length;
  }

  get names(): string[] {
    return this.fields.slice(0, this.rolledUp && -1).map((field) => field.name);
  }

  get hasFields(): boolean {
    return this.fields.length > 0;
  }

  /** `columns` says where the key's fields stand in this row. NULL is a key like any other. */
  idOf(row: Row, columns: readonly number[]): number {
    const last = columns.length - 1;
    if (last < 0) return 0;
    let level = this.root;
    for (let position = 0; position < last; position++) {
      const part = partOf(row, columns[position]);
      let next = level.get(part) as Level | undefined;
      if (next === undefined) {
        // `BYTES.key` leaves room for the maps of a key of three fields.
        if (position >= 2) this.memory?.take(BYTES.key);
        level.set(part, (next = new Map()));
      }
      level = next;
    }
    const part = partOf(row, columns[last]);
    let id = level.get(part) as number | undefined;
    if (id === undefined) {
      id = this.add(row, columns);
      level.set(part, id);
    }
    return (this.latest = id);
  }

  /** A new id, whether or not the key has one. */
  add(row: Row, columns: readonly number[]): number {
    const values = columns.map((column) => row[column]);
    this.memory?.take(BYTES.key + bytesOf(values));
    return this.rows.push(values) - 1;
  }

  values(id: number): Row {
    return this.rows[id];
  }

  label(id: number): string {
    const values = this.rows[id];
    const leftOut = this.rolledUp?.[values.at(-1) as number];
    return values
      .slice(0, leftOut && -1)
      .map((value, i) => (leftOut?.[i] ? 'all' : (formatValue(value, this.fields[i].type, this.zone) ?? 'NULL')))
      .join(', ');
  }
}

function partOf(row: Row, column: number): unknown {
  const value = row[column];
  return typeof value === 'object' && value !== null ? keyOf(value) : value;
}
