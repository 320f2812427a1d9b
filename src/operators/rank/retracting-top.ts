import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { keyOf } from '../../values/key';
import { ChangeKind, isRetraction } from '../../values/value';
import { Copies } from '../support/copies';
import type { Traced } from '../support/held';
import { type Entrant, Leaderboard } from './leaderboard';

/** Top-N over a changelog. It keeps every row, since any may be needed when a better one is retracted. */
export function createRetractingTop(node: RankNode, context: OperatorContext): Operator {
  const { report } = context;
  const copies = new Copies<Entrant>();
  const board = new Leaderboard(node, context, (entrant) => copies.remove(keyOf(entrant.row), entrant));

  function add(entrant: Entrant): void {
    copies.add(keyOf(entrant.row), entrant);
    board.add(entrant);
    if (board.isInTop(entrant)) board.announce(entrant);
    else board.turnAway(entrant);
  }

  function retract(entrant: Entrant, origin: Origin): void {
    const { firstRank, lastRank } = node;
    const rank = !board.isInTop(entrant) ? Infinity : board.ranksShow ? board.rankOf(entrant) : firstRank;
    board.remove(entrant);
    if (rank < firstRank || rank > lastRank) report.discard(origin, DiscardReason.superseded);
    if (rank > lastRank) return;
    let before: Traced | undefined = { row: entrant.row, origin };
    if (!board.ranksShow) {
      board.emit(before, ChangeKind.delete, rank);
      board.replace(undefined, board.at(entrant.key, lastRank), lastRank);
      return;
    }
    const moved = board.listOf(entrant.key).slice(rank - 1, lastRank);
    for (let index = 0; before && rank + index <= lastRank; index++) {
      board.replace(before, moved.at(index), rank + index);
      before = moved.at(index);
    }
  }

  return {
    label: board.label,
    onRow(row, change, origin) {
      const entrant = board.entrant(row, origin);
      if (!isRetraction(change)) return add(entrant);
      const stored = copies.earliest(keyOf(row));
      if (stored) retract(stored, origin);
      else report.discard(origin, DiscardReason.expired);
    },
    describeState: () => board.describe(),
  };
}
