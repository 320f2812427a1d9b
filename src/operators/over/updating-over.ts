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
import { KeyedState, keyTableFor } from '../support/keys';
import { rowOrder } from '../support/ordering';
import { joinRows, sameRow, type Traced } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { resultDescriber } from '../support/words';
import { overLabel } from './frames';

/** The running total up to and including a peer group. */
interface Total {
  group: Group;
  /** The results, then the hidden counts. */
  results: Row;
  origin: Origin;
  /** A retraction left out rows that the group still has. */
  isShort?: boolean;
  /** The clock when it was stored. */
  written: number;
}

interface Entry extends Traced {
  written: number;
}

/** Rows that share a result: peers under RANGE, a single row under ROWS. */
interface PeerGroup {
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
  const compare = (a: PeerGroup, b: PeerGroup): number => order(a.sortRow, b.sortRow) || a.arrival - b.arrival;
  const groups = compileAggregates([...aggregates, ...hiddenCounts(aggregates)], surroundings, false);
  const partitions = new KeyedState<SortedList<PeerGroup>>();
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

  /** Sets the group's total, emits the updates, and says whether it changed. `special` emits one row in its own way. */
  function updateTotal(peers: PeerGroup, total: Total, special?: { entry: Traced; emit(): void }): boolean {
    const old = peers.total;
    const changed = !sameRow(old.results, total.results);
    if (changed || special) peers.total = total;
    groups.close(peers.total === total ? old.group : total.group);
    if (!changed) special?.emit();
    for (const entry of changed ? peers.rows : []) {
      if (entry === special?.entry) special.emit();
      else {
        emit(entry.row, ChangeKind.updateBefore, old, old.origin);
        emit(entry.row, ChangeKind.updateAfter, total, total.origin);
      }
    }
    return changed;
  }

  function updateLaterTotals(peerGroups: SortedList<PeerGroup>, changed: PeerGroup): void {
    let before = changed.total;
    for (const peers of peerGroups.from((other) => compare(other, changed) > 0)) {
      if (!updateTotal(peers, totalOf(before, peers.rows))) return;
      before = peers.total;
    }
  }

  function totalBefore(peerGroups: SortedList<PeerGroup>, peers: PeerGroup): Total | undefined {
    return peerGroups.findBefore((other) => compare(other, peers) >= 0)?.total;
  }

  function insert(peerGroups: SortedList<PeerGroup>, entry: Entry, change: ChangeKind): void {
    const before = peerGroups.findBefore((other) => order(other.sortRow, entry.row) > 0);
    const ties = before && order(before.sortRow, entry.row) === 0;
    if (ties) requireLive(before.total);
    const isPeer = ties && node.frame.unit === 'range';
    const total =
      isPeer && (before.total.isShort || stateTtl > 0)
        ? totalOf(totalBefore(peerGroups, before), [...before.rows, entry])
        : totalOf(before?.total, [entry]);
    const emitNew = (): void => emit(entry.row, change, total, total.origin);
    if (isPeer) {
      before.rows.push(entry);
      updateTotal(before, total, { entry, emit: emitNew });
      return updateLaterTotals(peerGroups, before);
    }
    const peers = { sortRow: entry.row, arrival: arrivals++, rows: [entry], total };
    peerGroups.add(peers);
    emitNew();
    updateLaterTotals(peerGroups, peers);
  }

  function retract(key: number, peerGroups: SortedList<PeerGroup>, row: Row, origin: Origin): void {
    const isIt = (entry: Entry): boolean => {
      requireLive(entry);
      return sameRow(entry.row, row);
    };
    const tied = peerGroups.between(
      (other) => order(other.sortRow, row) >= 0,
      (other) => order(other.sortRow, row) > 0,
    );
    context.work.spend(tied.reduce((count, { rows }) => count + rows.length, 0));
    const peers = tied.find(({ rows }) => rows.some(isIt));
    const entry = peers?.rows.findLast(isIt);
    if (!peers || !entry) return report.discard(origin, DiscardReason.expired);
    expiry.written(key);
    const old = peers.total;
    // As in Flink, the total loses every copy of the row, though only one is removed.
    const others = peers.rows.filter((other) => !isIt(other));
    const total = {
      ...totalOf(totalBefore(peerGroups, peers), others),
      isShort: others.length < peers.rows.length - 1,
    };
    updateTotal(peers, total, {
      entry,
      emit: () => emit(row, ChangeKind.delete, old, report.combine(old.origin, origin)),
    });
    peers.rows = peers.rows.filter((other) => other !== entry);
    if (peers.rows.length === 0) peerGroups.remove(peers);
    updateLaterTotals(peerGroups, peers);
    if (peers.rows.length === 0) groups.close(total.group);
  }

  return {
    label: overLabel(node),
    onRow(row, change, origin) {
      const key = keys.idOf(row, node.partitionBy);
      expiry.sweep();
      const peerGroups = partitions.get(key) ?? partitions.set(key, new SortedList(compare));
      if (isRetraction(change)) return retract(key, peerGroups, row, origin);
      expiry.written(key);
      insert(peerGroups, { row, origin, written: surroundings.now() }, change);
    },
    *describeState() {
      const describe = resultDescriber(aggregates, node.columns.slice(columns.length), context.settings.zone);
      for (const [key, peerGroups] of partitions.entries()) {
        if (!peerGroups.last || !expiry.isLive(key)) continue;
        const size = [...peerGroups].reduce((sum, { rows }) => sum + rows.length, 0);
        yield {
          key: keys.label(key),
          text: `${counted(size, 'row')} in order, ending at ${describe(peerGroups.last.total.results)}`,
        };
      }
    },
  };
}

/**
 * Flink works out AVG, and SUM of what may be NULL, from a count as well, and updates a row when that changes, whatever
 * the result.
 */
function hiddenCounts(aggregates: AggregateCall[]): AggregateCall[] {
  return aggregates
    .filter(({ name, args }) => name === 'AVG' || (name === 'SUM' && args[0].type.nullable))
    .map((call) => ({ ...call, name: 'COUNT', type: { kind: 'BIGINT', nullable: false } }));
}
