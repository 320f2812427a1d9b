import type { Group } from '../../expressions/expr';
import { NO_ORIGIN, NONE, type Origin } from '../../trace/trace';
import type { ChangeKind } from '../../values/value';
import type { Traced } from '../support/rows';
import { type Entry, type TimeList, TimeLists } from '../support/time-lists';
import type { Aggregation } from './aggregation';

/** The rows of one key and slice that wait in the buffer together. Its number is used again once nothing needs it. */
export type Batch = Entry;

/** `stored` once it is where its windows will look, `counted` once one has. */
export const Status = { buffered: 0, stored: 1, counted: 2 } as const;
type Status = (typeof Status)[keyof typeof Status];

/** The batches that a buffer or an open pane still needs. The arrays are by batch. */
export class Batches {
  readonly keys: number[] = [];
  /** The first phase's result, when there are two; else NONE. */
  readonly partials: Group[] = [];
  /** Kept only when they are yet to be aggregated, or could be lost. */
  readonly rows: ((Traced & { change: ChangeKind })[] | undefined)[] = [];
  readonly statuses: Status[] = [];
  readonly openPanes: number[] = [];
  /**
   * How many of its rows have yet to be reported to its panes. Reporting them together saves a HOP most of its links.
   */
  readonly unreported: number[] = [];
  readonly unreportedOrigins: Origin[] = [];
  /** A reference count: one for its key's list, and one while it is in a buffer. */
  private readonly users: number[] = [];

  private readonly lists = new TimeLists();
  private readonly listOfKey: TimeList[] = [];

  constructor(private readonly aggregation: Aggregation) {}

  open(key: number, end: number, openPanes: number, partial: Group, keepsRows: boolean): Batch {
    while (this.listOfKey.length <= key) this.listOfKey.push(this.lists.open());
    const batch = this.lists.add(this.listOfKey[key], end);
    // `TimeLists` numbers its lists among its entries. Filling those places too keeps the arrays dense.
    for (let at = Math.min(batch, this.keys.length); at <= batch; at++) {
      this.keys[at] = key;
      this.partials[at] = partial;
      this.rows[at] = keepsRows ? [] : undefined;
      this.statuses[at] = Status.buffered;
      this.openPanes[at] = openPanes;
      this.unreported[at] = 0;
      this.unreportedOrigins[at] = NO_ORIGIN;
      this.users[at] = 2;
    }
    return batch;
  }

  endOf(batch: Batch): number {
    return this.lists.timeOf(batch);
  }

  /** The key's batches whose slice ends in the range and has an open pane. A fine HOP has thousands that have none. */
  between(key: number, from: number, to: number): Batch[] {
    const { lists } = this;
    const found: Batch[] = [];
    let batch = key < this.listOfKey.length ? lists.firstFrom(this.listOfKey[key], from) : NONE;
    for (; batch !== NONE && lists.timeOf(batch) <= to; batch = lists.next(batch)) {
      if (this.openPanes[batch] > 0) found.push(batch);
    }
    return found;
  }

  *withOpenPanes(): Iterable<Batch> {
    for (const key of this.listOfKey.keys()) yield* this.between(key, -Infinity, Infinity);
  }

  /** Adds the batch's rows to the group. */
  addTo(batch: Batch, group: Group): void {
    const partial = this.partials[batch];
    if (partial !== NONE) this.aggregation.groups.merge(group, partial);
    else for (const { row, change } of this.rows[batch] ?? []) this.aggregation.take(group, row, change);
  }

  leaveBuffer(batch: Batch): void {
    this.release(batch);
    this.prune(this.keys[batch]);
  }

  /** Lets go of the key's earliest batches, as far as they have no pane left. */
  prune(key: number): void {
    const { lists } = this;
    const list = this.listOfKey[key];
    for (let first = lists.next(list); first !== NONE && this.openPanes[first] === 0; first = lists.next(list)) {
      this.release(lists.removeFirst(list));
    }
  }

  private release(batch: Batch): void {
    if (--this.users[batch] > 0) return;
    if (this.partials[batch] !== NONE) this.aggregation.groups.close(this.partials[batch]);
    this.rows[batch] = undefined;
    this.lists.free(batch);
  }
}
