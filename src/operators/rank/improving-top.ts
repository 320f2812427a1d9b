import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { type Key, keyOf } from '../../values/key';
import { ChangeKind, type Row } from '../../values/value';
import { pick } from '../support/rows';
import { type Entrant, Leaderboard } from './leaderboard';

/** Top-N over updates by a unique key that only ever move a row up, such as counts. Rows outside the top are forgotten. */
export function createImprovingTop(node: RankNode, uniqueKey: number[], context: OperatorContext): Operator {
  const identity = [...node.partitionBy, ...uniqueKey];
  const identityOf = (row: Row): Key => keyOf(pick(row, identity));
  const inTop = new Map<Key, Entrant>();
  const board = new Leaderboard(node, context, ({ row }) => inTop.delete(identityOf(row)));

  function add(entrant: Entrant): void {
    board.add(entrant);
    inTop.set(identityOf(entrant.row), entrant);
  }

  function update(old: Entrant, entrant: Entrant): void {
    const oldRank = board.ranksShow ? board.rankOf(old) : 1;
    if (board.order(old.row, entrant.row) === 0) entrant.arrival = old.arrival;
    board.remove(old);
    add(entrant);
    const rank = board.ranksShow ? board.rankOf(entrant) : 1;
    if (rank < node.firstRank) context.report.discard(entrant.origin, DiscardReason.outranked);
    const moved = board.listOf(entrant.key).slice(Math.min(rank, oldRank) - 1, Math.max(rank, oldRank));
    if (rank < oldRank) rise(old, oldRank, moved, rank);
    else fall(old, oldRank, moved.slice(0, -1), entrant);
  }

  /** `moved` holds the ranks from `rank` to `oldRank` as they now stand. */
  function rise(old: Entrant, oldRank: number, moved: Entrant[], rank: number): void {
    moved.forEach((holder, index) => {
      if (rank + index < oldRank) board.emit(moved[index + 1], ChangeKind.updateBefore, rank + index);
      if (index === 0) board.emit(old, ChangeKind.updateBefore, oldRank);
      board.emit(holder, ChangeKind.updateAfter, rank + index);
    });
  }

  /** A row passes others on the way down only when an earlier operator's state has expired. */
  function fall(old: Entrant, oldRank: number, passed: Entrant[], entrant: Entrant): void {
    board.emit(old, ChangeKind.updateBefore, oldRank);
    passed.forEach((other, index) => {
      board.emit(other, ChangeKind.updateBefore, oldRank + index + 1);
      board.emit(other, ChangeKind.updateAfter, oldRank + index);
    });
    board.emit(entrant, ChangeKind.updateAfter, oldRank + passed.length);
  }

  return {
    label: board.label,
    // Flink expects no retraction here, and takes one that comes from an OVER for the key's new row.
    onRow(row, _change, origin) {
      const entrant = board.entrant(row, origin);
      const old = inTop.get(identityOf(row));
      if (old) return update(old, entrant);
      if (!board.isInTop(entrant)) return board.turnAway(entrant);
      add(entrant);
      const pushedOut = board.announce(entrant);
      if (pushedOut) board.remove(pushedOut);
    },
    describeState: () => board.describe(),
  };
}
