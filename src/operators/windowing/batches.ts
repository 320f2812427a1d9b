import type { Group } from '../../expressions/expr';
import { NO_ORIGIN, NONE, type Origin } from '../../trace/trace';
import type { ChangeKind } from '../../values/value';
import type { Traced } from '../support/held';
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
  /** The rows that its panes have yet to be told of. Telling them in one go spares a HOP most of its lineage. */
  readonly untold: number[] = [];
  readonly untoldOrigins: Origin[] = [];
  /** 1 while it is in its key's list, and 1 while it is in a buffer. */
  private readonly users: number[] = [];

  private readonly lists = new TimeLists();
  private readonly listOfKey: TimeList[] = [];

  constructor(private readonly aggregation: Aggregation) {}

  open(key: number, end: number, openPanes: number, partial: Group, keepsRows: boolean): Batch {
    while (this.listOfKey.length <= key) this.listOfKey.push(this.lists.open());
    const batch = this.lists.add(this.listOfKey[key], end);
    // Lists have numbers too, and skipping theirs would make the arrays sparse.
    for (let at = Math.min(batch, this.keys.length); at <= batch; at++) {
      this.keys[at] = key;
      this.partials[at] = partial;
      this.rows[at] = keepsRows ? [] : undefined;
      this.statuses[at] = Status.buffered;
      this.openPanes[at] = openPanes;
      this.untold[at] = 0;
      this.untoldOrigins[at] = NO_ORIGIN;
      this.users[at] = 2;
    }
    return batch;
  }

  endOf(batch: Batch): number {
    return this.lists.timeOf(batch);
  }

  /** Those of these slices that have an open pane, by their ends. A fine HOP has thousands of slices without any. */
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
  pour(batch: Batch, group: Group): void {
    const partial = this.partials[batch];
    if (partial !== NONE) this.aggregation.groups.merge(group, partial);
    else for (const { row, change } of this.rows[batch] ?? []) this.aggregation.take(group, row, change);
  }

  leaveBuffer(batch: Batch): void {
    this.letGo(batch);
    this.prune(this.keys[batch]);
  }

  /** Lets go of the key's earliest batches, as far as they have no pane left. */
  prune(key: number): void {
    const { lists } = this;
    const list = this.listOfKey[key];
    for (let first = lists.next(list); first !== NONE && this.openPanes[first] === 0; first = lists.next(list)) {
      this.letGo(lists.removeFirst(list));
    }
  }

  private letGo(batch: Batch): void {
    if (--this.users[batch] > 0) return;
    if (this.partials[batch] !== NONE) this.aggregation.groups.close(this.partials[batch]);
    this.rows[batch] = undefined;
    this.lists.free(batch);
  }
}
