import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { type Key, keyOf } from '../../values/key';
import { ChangeKind, type Row } from '../../values/value';
import { pick } from '../support/rows';
import { type RankedRow, TopNBuffer } from './top-n-buffer';

/**
 * Top-N over updates by a unique key that only ever move a row up, such as counts. Rows outside the top are forgotten.
 */
export function createImprovingTop(node: RankNode, uniqueKey: number[], context: OperatorContext): Operator {
  const identity = [...node.partitionBy, ...uniqueKey];
  const identityOf = (row: Row): Key => keyOf(pick(row, identity));
  const inTop = new Map<Key, RankedRow>();
  const buffer = new TopNBuffer(node, context, ({ row }) => inTop.delete(identityOf(row)));

  function add(candidate: RankedRow): void {
    buffer.add(candidate);
    inTop.set(identityOf(candidate.row), candidate);
  }

  function update(old: RankedRow, candidate: RankedRow): void {
    const oldRank = buffer.ranksShow ? buffer.rankOf(old) : 1;
    if (buffer.order(old.row, candidate.row) === 0) candidate.arrival = old.arrival;
    buffer.remove(old);
    add(candidate);
    const rank = buffer.ranksShow ? buffer.rankOf(candidate) : 1;
    if (rank < node.firstRank) context.report.discard(candidate.origin, DiscardReason.outranked);
    const moved = buffer.listOf(candidate.key).slice(Math.min(rank, oldRank) - 1, Math.max(rank, oldRank));
    if (rank < oldRank) rise(old, oldRank, moved, rank);
    else fall(old, oldRank, moved.slice(0, -1), candidate);
  }

  /** `moved` holds the ranks from `rank` to `oldRank` as they now stand. */
  function rise(old: RankedRow, oldRank: number, moved: RankedRow[], rank: number): void {
    moved.forEach((holder, index) => {
      if (rank + index < oldRank) buffer.emit(moved[index + 1], ChangeKind.updateBefore, rank + index);
      if (index === 0) buffer.emit(old, ChangeKind.updateBefore, oldRank);
      buffer.emit(holder, ChangeKind.updateAfter, rank + index);
    });
  }

  /** A row passes others on the way down only when an earlier operator's state has expired. */
  function fall(old: RankedRow, oldRank: number, passed: RankedRow[], candidate: RankedRow): void {
    buffer.emit(old, ChangeKind.updateBefore, oldRank);
    passed.forEach((other, index) => {
      buffer.emit(other, ChangeKind.updateBefore, oldRank + index + 1);
      buffer.emit(other, ChangeKind.updateAfter, oldRank + index);
    });
    buffer.emit(candidate, ChangeKind.updateAfter, oldRank + passed.length);
  }

  return {
    label: buffer.label,
    // Flink expects no retraction here, and takes one that comes from an OVER for the key's new row.
    onRow(row, _change, origin) {
      const candidate = buffer.candidate(row, origin);
      const old = inTop.get(identityOf(row));
      if (old) return update(old, candidate);
      if (!buffer.isInTop(candidate)) return buffer.reject(candidate);
      add(candidate);
      const pushedOut = buffer.emitEntry(candidate);
      if (pushedOut) buffer.remove(pushedOut);
    },
    describeState: () => buffer.describe(),
  };
}
