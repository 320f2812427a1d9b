import { compileAggregates } from '../../../expressions/aggregates/compile';
import type { Accumulators, AggregateCall } from '../../../expressions/expr';
import type { OverNode, SortKey } from '../../../plan/nodes';
import { NO_ORIGIN, type Origin } from '../../../trace/trace';
import { DiscardReason } from '../../../trace/vocabulary';
import { ChangeKind, isRetraction, type Row } from '../../../values/value';
import type { Operator, OperatorContext } from '../../operator';
import { Expiry } from '../support/expiry';
import type { Traced } from '../support/held';
import { KeyedState, keyTableFor } from '../support/keys';
import { joinRows, rowOrder, sameRow } from '../support/ordering';
import { SortedList } from '../support/sorted-list';
import { counted, resultDescriber } from '../support/words';
import { overLabel } from './frames';

/** The running total up to and with a step. */
interface Total {
  accumulators: Accumulators;
  /** The results, then the hidden counts. */
  results: Row;
  origin: Origin;
  /** A retraction left out rows that the step still has. */
  isShort?: boolean;
}

/** Rows that share a result: peers under RANGE, a single row under ROWS. */
interface Step {
  sortRow: Row;
  arrival: number;
  rows: Traced[];
  total: Total;
}

/** OVER ordered by an ordinary column. A row can land anywhere, and then the results of all after it are updated. */
export function createUpdatingOver(node: OverNode, sortKey: SortKey, context: OperatorContext): Operator {
  const { report } = context;
  const { aggregates } = node;
  const { columns } = node.inputs[0];
  const keys = keyTableFor(node, node.partitionBy, context);
  const order = rowOrder([sortKey], columns);
  const compare = (a: Step, b: Step): number => order(a.sortRow, b.sortRow) || a.arrival - b.arrival;
  const createAccumulators = compileAggregates(
    [...aggregates, ...hiddenCounts(aggregates)],
    context.surroundings,
    false,
  );
  const partitions = new KeyedState<SortedList<Step>>();
  const expiry = new Expiry<number>(context, (key) => partitions.clear(key));
  let arrivals = 0;

  function totalOf(before: Total | undefined, rows: Traced[]): Total {
    const accumulators = createAccumulators();
    if (before) accumulators.merge(before.accumulators);
    let origin = before?.origin ?? NO_ORIGIN;
    for (const entry of rows) {
      accumulators.add(entry.row);
      origin = report.combine(origin, entry.origin);
    }
    return { accumulators, results: accumulators.results(), origin };
  }

  function emit(row: Row, change: ChangeKind, { results }: Total, origin: Origin): void {
    context.emit(joinRows(row, results.slice(0, aggregates.length)), change, origin);
  }

  /** Gives a step its new total, tells of it, and says whether it changed. `special` emits one row in its own way. */
  function revise(step: Step, total: Total, special?: { entry: Traced; emit(): void }): boolean {
    const old = step.total;
    const changed = !sameRow(old.results, total.results);
    step.total = total;
    if (!changed) special?.emit();
    for (const entry of changed ? step.rows : []) {
      if (entry === special?.entry) special.emit();
      else {
        emit(entry.row, ChangeKind.updateBefore, old, old.origin);
        emit(entry.row, ChangeKind.updateAfter, total, total.origin);
      }
    }
    return changed;
  }

  function reviseLater(steps: SortedList<Step>, changed: Step): void {
    let before = changed.total;
    for (const step of steps.from((other) => compare(other, changed) > 0)) {
      if (!revise(step, totalOf(before, step.rows))) return;
      before = step.total;
    }
  }

  function totalBefore(steps: SortedList<Step>, step: Step): Total | undefined {
    return steps.findBefore((other) => compare(other, step) >= 0)?.total;
  }

  function insert(steps: SortedList<Step>, entry: Traced, change: ChangeKind): void {
    const before = steps.findBefore((other) => order(other.sortRow, entry.row) > 0);
    const isPeer = before && node.frame.unit === 'range' && order(before.sortRow, entry.row) === 0;
    const total =
      isPeer && before.total.isShort
        ? totalOf(totalBefore(steps, before), [...before.rows, entry])
        : totalOf(before?.total, [entry]);
    const announce = (): void => emit(entry.row, change, total, total.origin);
    if (isPeer) {
      before.rows.push(entry);
      revise(before, total, { entry, emit: announce });
      return reviseLater(steps, before);
    }
    const step = { sortRow: entry.row, arrival: arrivals++, rows: [entry], total };
    steps.add(step);
    announce();
    reviseLater(steps, step);
  }

  function retract(steps: SortedList<Step>, row: Row, origin: Origin): void {
    const isIt = (entry: Traced): boolean => sameRow(entry.row, row);
    const peers = steps.between(
      (other) => order(other.sortRow, row) >= 0,
      (other) => order(other.sortRow, row) > 0,
    );
    const step = peers.find(({ rows }) => rows.some(isIt));
    const entry = step?.rows.findLast(isIt);
    if (!step || !entry) return report.discard(origin, DiscardReason.expired);
    const old = step.total;
    // As in Flink, the total loses every copy of the row, though only one is removed.
    const others = step.rows.filter((other) => !isIt(other));
    const total = { ...totalOf(totalBefore(steps, step), others), isShort: others.length < step.rows.length - 1 };
    revise(step, total, {
      entry,
      emit: () => emit(row, ChangeKind.delete, old, report.combine(old.origin, origin)),
    });
    step.rows = step.rows.filter((other) => other !== entry);
    if (step.rows.length === 0) steps.remove(step);
    reviseLater(steps, step);
  }

  return {
    label: overLabel(node),
    onRow(row, change, origin) {
      const key = keys.idOf(row, node.partitionBy);
      expiry.sweep();
      expiry.written(key);
      const steps = partitions.get(key) ?? partitions.set(key, new SortedList(compare));
      if (isRetraction(change)) retract(steps, row, origin);
      else insert(steps, { row, origin }, change);
    },
    *describeState() {
      const describe = resultDescriber(aggregates, node.columns.slice(columns.length), context.settings.zone);
      for (const [key, steps] of partitions.entries()) {
        if (!steps.last || !expiry.isLive(key)) continue;
        const size = [...steps].reduce((sum, { rows }) => sum + rows.length, 0);
        yield {
          key: keys.label(key),
          text: `${counted(size, 'row')} in order, ending at ${describe(steps.last.total.results)}`,
        };
      }
    },
  };
}

/** Flink works out AVG, and SUM of what may be NULL, from a count as well, and updates a row when that changes, whatever the result. */
function hiddenCounts(aggregates: AggregateCall[]): AggregateCall[] {
  return aggregates
    .filter(({ name, args }) => name === 'AVG' || (name === 'SUM' && args[0].type.nullable))
    .map((call) => ({ ...call, name: 'COUNT', type: { kind: 'BIGINT', nullable: false } }));
}
