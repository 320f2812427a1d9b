import { compileAggregates } from '../../expressions/aggregates/compile';
import { keepsValues } from '../../expressions/aggregates/registry';
import type { Group, Groups } from '../../expressions/expr';
import type { GroupWindowNode, WindowAggregateNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import { counted } from '../../values/counts';
import { type ChangeKind, isRetraction, type Row } from '../../values/value';
import { keyTableFor } from '../support/keys';
import { resultDescriber } from '../support/words';
import type { WindowTime } from './window-time';

/** Past this, working out a result from all its values anew for every row would take quadratic time. */
const MOST_VALUES_TO_NOTE = 500;

/** What every kind of window aggregate needs: its keys, its groups, and their results as rows and as words. */
export class Aggregation {
  readonly keys: KeyTable;
  readonly groups: Groups;
  private readonly describe: (results: Row) => string;
  private readonly stamps: boolean;
  private readonly keepsValues: boolean;
  private readonly keyColumns: number[];
  private scratchGroup: Group;

  constructor(
    node: WindowAggregateNode | GroupWindowNode,
    private readonly context: OperatorContext,
    readonly time: WindowTime,
  ) {
    this.keyColumns = node.keys;
    this.keepsValues = node.aggregates.some(keepsValues);
    this.keys = keyTableFor(node, node.keys, context);
    this.groups = compileAggregates(node.aggregates, context.surroundings, node.inputs[0].updating);
    this.scratchGroup = this.groups.open();
    this.describe = resultDescriber(node.aggregates, node.columns.slice(node.keys.length), context.settings.zone);
    this.stamps = node.columns[node.columns.length - 1].time !== 'proctime';
  }

  keyOf(row: Row): number {
    return this.keys.idOf(row, this.keyColumns);
  }

  take(group: Group, row: Row, change: ChangeKind): void {
    if (isRetraction(change)) this.groups.retract(group, row);
    else this.groups.add(group, row);
  }

  resultRow(key: number, group: Group, start: number, end: number): Row {
    const row = this.groups.results(group, this.keys.values(key), 3);
    row[row.length - 3] = start;
    row[row.length - 2] = end;
    row[row.length - 1] = this.stamps ? this.time.stamp(end) : null;
    return row;
  }

  resultText(group: Group): string {
    return this.describe(this.groups.results(group));
  }

  note(group: Group): string | undefined {
    return this.context.report.wantsNotes ? this.resultText(group) : undefined;
  }

  /** The note of a pane that has just taken a row. */
  noteSoFar(group: Group): string | undefined {
    if (!this.context.report.wantsNotes) return undefined;
    return this.countIfTooMany(this.groups.rowsIn(group)) ?? this.resultText(group);
  }

  countIfTooMany(rows: number): string | undefined {
    return this.keepsValues && rows > MOST_VALUES_TO_NOTE ? `${counted(rows, 'row')} so far` : undefined;
  }

  stateText(group: Group): string {
    return `${this.resultText(group)} so far, from ${counted(this.groups.rowsIn(group), 'row')}`;
  }

  stateEntry(key: number, start: number, end: number, group: Group): StateEntry {
    const { time } = this;
    return { key: this.keys.label(key), start: time.edge(start), end: time.edge(end), text: this.stateText(group) };
  }

  /** An empty group for putting a result together. It is good until the next is asked for. */
  scratch(): Group {
    this.groups.close(this.scratchGroup);
    return (this.scratchGroup = this.groups.open());
  }
}
