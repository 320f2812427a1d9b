import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { isRetraction } from '../../values/value';
import { TopNBuffer } from './top-n-buffer';

/** Top-N over rows that never change, so a row that falls out is forgotten. */
export function createAppendTop(node: RankNode, context: OperatorContext): Operator {
  const buffer = new TopNBuffer(node, context);
  return {
    label: buffer.label,
    onRow(row, _change, origin) {
      const candidate = buffer.candidate(row, origin);
      if (!buffer.isInTop(candidate)) return buffer.reject(candidate);
      buffer.add(candidate);
      const pushedOut = buffer.emitEntry(candidate);
      if (pushedOut) buffer.remove(pushedOut);
    },
    describeState: () => buffer.describe(),
  };
}

/**
 * Top-1 over rows that never change or only improve. A strictly better row is an update, not a delete and an insert.
 */
export function createTopOne(node: RankNode, context: OperatorContext): Operator {
  const buffer = new TopNBuffer(node, context);
  return {
    label: buffer.label,
    onRow(row, change, origin) {
      if (isRetraction(change)) return context.report.discard(origin, DiscardReason.superseded);
      const candidate = buffer.candidate(row, origin);
      if (!buffer.isInTop(candidate)) return buffer.reject(candidate);
      const holder = buffer.at(candidate.key, 1);
      if (holder) buffer.remove(holder);
      buffer.add(candidate);
      buffer.replace(holder, candidate, 1);
    },
    describeState: () => buffer.describe(),
  };
}
