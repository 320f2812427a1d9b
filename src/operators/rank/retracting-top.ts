import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { keyOf } from '../../values/key';
import { ChangeKind, isRetraction } from '../../values/value';
import { Copies } from '../support/copies';
import type { Traced } from '../support/rows';
import { type RankedRow, TopNBuffer } from './top-n-buffer';

/** Top-N over a changelog. It keeps every row, since any may be needed when a better one is retracted. */
export function createRetractingTop(node: RankNode, context: OperatorContext): Operator {
  const { report } = context;
  const copies = new Copies<RankedRow>();
  const buffer = new TopNBuffer(node, context, (candidate) => copies.remove(keyOf(candidate.row), candidate));

  function add(candidate: RankedRow): void {
    copies.add(keyOf(candidate.row), candidate);
    buffer.add(candidate);
    if (buffer.isInTop(candidate)) buffer.emitEntry(candidate);
    else buffer.reject(candidate);
  }

  function retract(candidate: RankedRow, origin: Origin): void {
    const { firstRank, lastRank } = node;
    const rank = !buffer.isInTop(candidate) ? Infinity : buffer.ranksShow ? buffer.rankOf(candidate) : firstRank;
    buffer.remove(candidate);
    if (rank < firstRank || rank > lastRank) report.discard(origin, DiscardReason.superseded);
    if (rank > lastRank) return;
    let before: Traced | undefined = { row: candidate.row, origin };
    if (!buffer.ranksShow) {
      buffer.emit(before, ChangeKind.delete, rank);
      buffer.replace(undefined, buffer.at(candidate.key, lastRank), lastRank);
      return;
    }
    const moved = buffer.listOf(candidate.key).slice(rank - 1, lastRank);
    for (let index = 0; before && rank + index <= lastRank; index++) {
      buffer.replace(before, moved.at(index), rank + index);
      before = moved.at(index);
    }
  }

  return {
    label: buffer.label,
    onRow(row, change, origin) {
      const candidate = buffer.candidate(row, origin);
      if (!isRetraction(change)) return add(candidate);
      const stored = copies.earliest(keyOf(row));
      if (stored) retract(stored, origin);
      else report.discard(origin, DiscardReason.expired);
    },
    describeState: () => buffer.describe(),
  };
}
