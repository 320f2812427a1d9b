import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { isRetraction } from '../../values/value';
import { Leaderboard } from './leaderboard';

/** Top-N over rows that never change, so a row that falls out is forgotten. */
export function createAppendTop(node: RankNode, context: OperatorContext): Operator {
  const board = new Leaderboard(node, context);
  return {
    label: board.label,
    onRow(row, _change, origin) {
      const entrant = board.entrant(row, origin);
      if (!board.isInTop(entrant)) return board.turnAway(entrant);
      board.add(entrant);
      const pushedOut = board.announce(entrant);
      if (pushedOut) board.remove(pushedOut);
    },
    describeState: () => board.describe(),
  };
}

/** Top-1 over rows that never change or only improve. A strictly better row is an update, not a delete and an insert. */
export function createTopOne(node: RankNode, context: OperatorContext): Operator {
  const board = new Leaderboard(node, context);
  return {
    label: board.label,
    onRow(row, change, origin) {
      if (isRetraction(change)) return context.report.discard(origin, DiscardReason.superseded);
      const entrant = board.entrant(row, origin);
      if (!board.isInTop(entrant)) return board.turnAway(entrant);
      const holder = board.at(entrant.key, 1);
      if (holder) board.remove(holder);
      board.add(entrant);
      board.replace(holder, entrant, 1);
    },
    describeState: () => board.describe(),
  };
}
