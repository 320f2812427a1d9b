import { compileAggregates } from '../../expressions/aggregates/compile';
import { nullStandIn } from '../../expressions/aggregates/definition';
import type { AggregateCall, Group } from '../../expressions/expr';
import type { OverNode, SortKey } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { NO_ORIGIN, type Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { UnplacedError } from '../../values/fault';
import { ChangeKind, isRetraction, type Row } from '../../values/value';
import { Expiry } from '../support/expiry';
import type { Traced } from '../support/held';
import { KeyedState, keyTableFor } from '../support/keys';
import { rowOrder } from '../support/ordering';
import { joinRows, sameRow } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { resultDescriber } from '../support/words';
import { overLabel } from './frames';

/** The running total up to and with a step. */
interface Total {
  group: Group;
  /** The results, then the hidden counts. */
  results: Row;
  origin: Origin;
  /** A retraction left out rows that the step still has. */
  isShort?: boolean;
  /** The clock when it was stored. */
  written: number;
}

interface Entry extends Traced {
  written: number;
}

/** Rows that share a result: peers under RANGE, a single row under ROWS. */
interface Step {
  sortRow: Row;
  arrival: number;
  rows: Entry[];
  total: Total;
}

/** OVER ordered by an ordinary column. A row can land anywhere, and then the results of all after it are updated. */
export function createUpdatingOver(node: OverNode, sortKey: SortKey, context: OperatorContext): Operator {
  const { report, surroundings } = context;
  const { stateTtl } = context.settings;
  const { aggregates } = node;
  const { columns } = node.inputs[0];
  const keys = keyTableFor(node, node.partitionBy, context);
  const order = rowOrder([sortKey], columns);
  const compare = (a: Step, b: Step): number => order(a.sortRow, b.sortRow) || a.arrival - b.arrival;
  const groups = compileAggregates([...aggregates, ...hiddenCounts(aggregates)], surroundings, false);
  const partitions = new KeyedState<SortedList<Step>>();
  const expiry = new Expiry<number>(context, (key) => {
    for (const { total } of partitions.get(key) ?? []) groups.close(total.group);
    partitions.clear(key);
  });
  let arrivals = 0;

  /** Under a TTL each row and each total expires by itself, while the list of them lives on. */
  function hasExpired({ written }: Entry | Total): boolean {
    return stateTtl > 0 && written + stateTtl <= surroundings.now();
  }

  function requireLive(stored: Entry | Total): void {
    if (!hasExpired(stored)) return;
    throw new UnplacedError(
      'This OVER needs a row that the state TTL has removed, and Flink fails on that. Raise the TTL, or order by time.',
    );
  }

  function totalOf(previous: Total | undefined, rows: Entry[]): Total {
    const before = previous && hasExpired(previous) ? undefined : previous;
    context.work.spend(4 * (1 + rows.length));
    const group = groups.open();
    if (before) groups.merge(group, before.group);
    let origin = before?.origin ?? NO_ORIGIN;
    for (const entry of rows) {
      requireLive(entry);
      groups.add(group, entry.row);
      origin = report.combine(origin, entry.origin);
    }
    return { group, results: groups.results(group), origin, written: surroundings.now() };
  }

  function emit(row: Row, change: ChangeKind, { results }: Total, origin: Origin): void {
    const shown = aggregates.map(({ type }, at) => results[at] ?? nullStandIn(type));
    context.emit(joinRows(row, shown), change, origin);
  }

  /** Gives a step its new total, tells of it, and says whether it changed. `special` emits one row in its own way. */
  function revise(step: Step, total: Total, special?: { entry: Traced; emit(): void }): boolean {
    const old = step.total;
    const changed = !sameRow(old.results, total.results);
    if (changed || special) step.total = total;
    groups.close(step.total === total ? old.group : total.group);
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

  function insert(steps: SortedList<Step>, entry: Entry, change: ChangeKind): void {
    const before = steps.findBefore((other) => order(other.sortRow, entry.row) > 0);
    const ties = before && order(before.sortRow, entry.row) === 0;
    if (ties) requireLive(before.total);
    const isPeer = ties && node.frame.unit === 'range';
    const total =
      isPeer && (before.total.isShort || stateTtl > 0)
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

  function retract(key: number, steps: SortedList<Step>, row: Row, origin: Origin): void {
    const isIt = (entry: Entry): boolean => {
      requireLive(entry);
      return sameRow(entry.row, row);
    };
    const peers = steps.between(
      (other) => order(other.sortRow, row) >= 0,
      (other) => order(other.sortRow, row) > 0,
    );
    context.work.spend(peers.reduce((count, { rows }) => count + rows.length, 0));
    const step = peers.find(({ rows }) => rows.some(isIt));
    const entry = step?.rows.findLast(isIt);
    if (!step || !entry) return report.discard(origin, DiscardReason.expired);
    expiry.written(key);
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
    if (step.rows.length === 0) groups.close(total.group);
  }

  return {
    label: overLabel(node),
    onRow(row, change, origin) {
      const key = keys.idOf(row, node.partitionBy);
      expiry.sweep();
      const steps = partitions.get(key) ?? partitions.set(key, new SortedList(compare));
      if (isRetraction(change)) return retract(key, steps, row, origin);
      expiry.written(key);
      insert(steps, { row, origin, written: surroundings.now() }, change);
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
