import type { StateSize } from '../plan/kinds/definition';
import { mayBeLarge } from '../values/types';
import { isRetraction, type ChangeKind, type Row, type Value } from '../values/value';
import { traitsOf, type EngineNode } from './engine-plan';
import type { JobEnvironment } from './job-environment';
import { bytesOfValue, bytesOfWideRow } from './memory-budget';
import type { OperatorReporter } from './recording/operator-reporter';

/** What the fixed amounts for a key, a pane and a hold leave room for in one value. */
const FREE_BYTES = 100;

/**
 * Charges the memory budget for state that the fixed amounts for keys, panes and holds do not cover:
 *
 * - Large computed values, as they enter. Nothing says when state lets one go, so it counts for the rest of the run.
 * - Wide rows, by how many the node's definition says that it can be keeping.
 */
export class StateMeter {
  private rowsIn = 0;
  private charged = 0;

  private constructor(
    private readonly largeColumns: number[][],
    private readonly wide: StateSize[],
    private readonly job: JobEnvironment,
  ) {}

  /** Undefined for most nodes, which have neither. */
  static of(node: EngineNode, job: JobEnvironment): StateMeter | undefined {
    const state = traitsOf(node).state(node);
    if (state.length === 0) return undefined;
    const largeColumns = node.inputs.map(largeComputedColumns);
    const wide = state.filter(({ cells }) => bytesOfWideRow(cells) > 0);
    return wide.length + largeColumns.flat().length > 0 ? new StateMeter(largeColumns, wide, job) : undefined;
  }

  takeRow(row: Row, change: ChangeKind, input: number, keys: number, report: OperatorReporter): void {
    for (const column of this.largeColumns[input]) chargeIfLarge(row[column], this.job);
    this.rowsIn += isRetraction(change) ? -1 : 1;
    const live = Math.max(0, this.rowsIn - report.dropped - report.rowsPurged);
    const groups = Math.max(1, report.openPanes ?? keys);
    let bytes = 0;
    for (const { rows, cells } of this.wide) bytes += Math.min(live, groups * rows) * bytesOfWideRow(cells);
    this.job.recorder.memory.take(bytes - this.charged);
    this.charged = bytes;
  }
}

export function chargeIfLarge(value: Value, { recorder, work }: JobEnvironment): void {
  recorder.memory.take(Math.max(0, bytesOfValue(value) - FREE_BYTES));
  if (typeof value === 'string') work.spendOnHashing(value.length);
}

/** Shared nodes would otherwise be visited once for each path to them. */
const known = new WeakMap<EngineNode, number[]>();

/** A table's own values are left out, since they are counted with the table. */
function largeComputedColumns(node: EngineNode): number[] {
  let columns = known.get(node);
  if (!columns) {
    const inputs = node.inputs.map(largeComputedColumns);
    const { computes } = traitsOf(node);
    columns = node.columns.flatMap(({ type }, at) => (mayBeLarge(type) && computes(node, at, inputs) ? [at] : []));
    known.set(node, columns);
  }
  return columns;
}
