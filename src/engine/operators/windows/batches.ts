import type { Group } from '../../../expressions/expr';
import { NONE, type Origin } from '../../../trace/trace';
import type { ChangeKind } from '../../../values/value';
import type { Traced } from '../support/held';
import { KeyedState } from '../support/keys';
import { SortedList } from '../support/sorted-list';
import type { Aggregation } from './aggregation';

/** The rows of one key and slice that wait in the buffer together. */
export interface Batch {
  key: number;
  end: number;
  /** The first phase's result, when there are two; else NONE. */
  partial: Group;
  /** Kept only when they are yet to be aggregated, or could be lost. */
  rows: (Traced & { change: ChangeKind })[] | undefined;
  /** `stored` once it is where its windows will look, `counted` once one has. */
  status: 'buffered' | 'stored' | 'counted';
  inBuffer: boolean;
  openPanes: number;
  /** The rows that its panes have yet to be told of. Telling them in one go spares a HOP most of its lineage. */
  untold: number;
  untoldOrigin: Origin;
}

const byEnd = (a: Batch, b: Batch): number => a.end - b.end;

/** The batches that a buffer or an open pane still needs. */
export class Batches {
  private readonly byKey = new KeyedState<SortedList<Batch>>();
  private from = NaN;
  private to = NaN;
  private readonly reached = ({ end }: Batch): boolean => end >= this.from;
  private readonly beyond = ({ end }: Batch): boolean => end > this.to;

  constructor(private readonly aggregation: Aggregation) {}

  add(batch: Batch): void {
    if (batch.openPanes === 0) return;
    (this.byKey.get(batch.key) ?? this.byKey.set(batch.key, new SortedList(byEnd))).add(batch);
  }

  /** Those of these slices that have an open pane, by their ends. A fine HOP has thousands of slices without any. */
  between(key: number, from: number, to: number): Batch[] {
    this.from = from;
    this.to = to;
    return this.byKey.get(key)?.between(this.reached, this.beyond) ?? [];
  }

  *withOpenPanes(): Iterable<Batch> {
    for (const [, batches] of this.byKey.entries()) yield* batches;
  }

  /** Adds the batch's rows to the group. */
  pour({ partial, rows = [] }: Batch, group: Group): void {
    if (partial !== NONE) this.aggregation.groups.merge(group, partial);
    else for (const { row, change } of rows) this.aggregation.take(group, row, change);
  }

  leaveBuffer(batch: Batch): void {
    batch.inBuffer = false;
    this.closeIfUnused(batch);
  }

  leavePane(batch: Batch): void {
    if (--batch.openPanes > 0) return;
    this.byKey.get(batch.key)?.remove(batch);
    this.closeIfUnused(batch);
  }

  private closeIfUnused({ inBuffer, openPanes, partial }: Batch): void {
    if (!inBuffer && openPanes === 0 && partial !== NONE) this.aggregation.groups.close(partial);
  }
}
