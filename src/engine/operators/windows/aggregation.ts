import { compileAggregates } from '../../../expressions/aggregates/compile';
import type { Accumulators } from '../../../expressions/expr';
import type { GroupWindowNode, WindowAggregateNode } from '../../../plan/nodes';
import type { StateEntry } from '../../../trace/run';
import { type ChangeKind, isRetraction, type Row } from '../../../values/value';
import type { KeyTable } from '../../key-table';
import type { OperatorContext } from '../../operator';
import { keyTableFor } from '../support/keys';
import { joinRows } from '../support/ordering';
import { counted, resultDescriber } from '../support/words';
import type { WindowTime } from './window-time';

/** Accumulators that know how many rows they stand for. */
export class Tally {
  rows = 0;

  constructor(readonly accumulators: Accumulators) {}

  take(row: Row, change: ChangeKind): void {
    if (isRetraction(change)) {
      this.accumulators.retract(row);
      this.rows--;
    } else {
      this.accumulators.add(row);
      this.rows++;
    }
  }

  merge(other: Tally): void {
    this.accumulators.merge(other.accumulators);
    this.rows += other.rows;
  }
}

/** What every kind of window aggregate needs: its keys, its tallies, and their results as rows and as words. */
export class Aggregation {
  readonly keys: KeyTable;
  private readonly createAccumulators: () => Accumulators;
  private readonly describe: (results: Row) => string;
  private readonly stamps: boolean;
  private readonly keyColumns: number[];

  constructor(
    node: WindowAggregateNode | GroupWindowNode,
    private readonly context: OperatorContext,
    readonly time: WindowTime,
  ) {
    this.keyColumns = node.keys;
    this.keys = keyTableFor(node, node.keys, context);
    this.createAccumulators = compileAggregates(node.aggregates, context.surroundings, node.inputs[0].updating);
    this.describe = resultDescriber(node.aggregates, node.columns.slice(node.keys.length), context.settings.zone);
    this.stamps = node.columns[node.columns.length - 1].time !== 'proctime';
  }

  keyOf(row: Row): number {
    return this.keys.idOf(row, this.keyColumns);
  }

  newTally(): Tally {
    return new Tally(this.createAccumulators());
  }

  resultRow(key: number, tally: Tally, start: number, end: number): Row {
    const row = joinRows(this.keys.values(key), tally.accumulators.results());
    row.push(start, end, this.stamps ? this.time.stamp(end) : null);
    return row;
  }

  resultText(tally: Tally): string {
    return this.describe(tally.accumulators.results());
  }

  note(tally: Tally | undefined): string | undefined {
    return tally && this.context.report.wantsNotes ? this.resultText(tally) : undefined;
  }

  stateText(tally: Tally): string {
    return `${this.resultText(tally)} so far, from ${counted(tally.rows, 'row')}`;
  }

  stateEntry(key: number, start: number, end: number, tally: Tally): StateEntry {
    const { time } = this;
    return { key: this.keys.label(key), start: time.edge(start), end: time.edge(end), text: this.stateText(tally) };
  }
}
