import { matchNames } from '../names';
import { MOST_COLUMNS, tooManyColumns, type Cell, type JsonRecord } from '../sheet';

/** Gives each key of JSON records a column: a wanted name's where it matches one, else a new one. */
export class KeyColumns {
  readonly columns: string[];
  readonly byKey = new Map<string, number>();

  constructor(readonly names: string[]) {
    this.columns = [...names];
  }

  /** Puts a record's values in the cells of their columns, and leaves the other cells alone. */
  fill(cells: Cell[], record: JsonRecord, offset: number): void {
    for (const key in record) {
      const column = this.byKey.get(key);
      if (column === undefined) {
        this.learn(record, offset);
        return this.fill(cells, record, offset);
      }
      cells[column] = record[key];
    }
  }

  neverSeen(): string[] {
    const seen = new Set(this.byKey.values());
    return this.names.filter((_, index) => !seen.has(index));
  }

  private learn(record: JsonRecord, offset: number): void {
    const keys = Object.keys(record);
    if (keys.length > MOST_COLUMNS) throw tooManyColumns(offset);
    const places = matchNames(this.names, keys);
    keys.forEach((key, index) => {
      if (this.byKey.has(key)) return;
      const wanted = places.indexOf(index);
      this.byKey.set(key, wanted >= 0 ? wanted : this.columns.push(key) - 1);
    });
    // Keys that are really values, such as ids, would make every record as wide as the file is long.
    if (this.columns.length > MOST_COLUMNS) throw tooManyColumns(offset);
  }
}
