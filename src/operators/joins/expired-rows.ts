import { doubled } from '../../runtime/doubled';
import type { Row } from '../../values/value';
import { KeyedState } from '../support/keys';
import { SortedList } from '../support/sorted-list';

interface Expired {
  time: number;
  row: Row;
}

const NO_CELLS: Row = [];

/**
 * The rows that one side of an interval join has let go. Flink has no memory of them; we keep them to tell a late row
 * whether it lost a partner. They are only logged until the first such row asks.
 */
export class ExpiredRows {
  private readonly sorted = new KeyedState<SortedList<Expired>>();
  private logged = 0;
  private keys = new Int32Array(16);
  private times = new Float64Array(16);
  private rows: Row[] = [];

  /** Key and time are enough, unless the join has a further condition. */
  constructor(private readonly needsCells: boolean) {}

  add(key: number, time: number, row: Row): void {
    if (this.logged === this.keys.length) [this.keys, this.times] = [doubled(this.keys), doubled(this.times)];
    this.keys[this.logged] = key;
    this.times[this.logged++] = time;
    if (this.needsCells) this.rows.push(row);
  }

  some(key: number, from: number, to: number, isPartner: (row: Row) => boolean): boolean {
    this.sortLog();
    for (const { time, row } of this.sorted.get(key)?.from((expired) => expired.time >= from) ?? []) {
      if (time > to) break;
      if (isPartner(row)) return true;
    }
    return false;
  }

  private sortLog(): void {
    this.keys.subarray(0, this.logged).forEach((key, index) => {
      const list = this.sorted.get(key) ?? this.sorted.set(key, new SortedList((a, b) => a.time - b.time));
      list.add({ time: this.times[index], row: this.rows.at(index) ?? NO_CELLS });
    });
    [this.logged, this.rows] = [0, []];
  }
}
