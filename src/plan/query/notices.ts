import type { Notice } from '../../values/fault';
import type { PlanNode } from '../nodes';

/** Where the plan is not what its query seems to ask for. */
export function noticesFor(node: PlanNode): Notice[] {
  const message = surpriseIn(node);
  return [...node.inputs.flatMap(noticesFor), ...(message ? [{ message, span: node.span }] : [])];
}

function surpriseIn(node: PlanNode): string | undefined {
  if (node.kind === 'rank' && !node.updating) {
    return 'Flink 2.2.1 takes this Top-1 for one that never changes, so a better row comes as +U with no -U, and what reads it counts both. Ordering by one descending key avoids that.';
  }
  if (node.kind === 'faker-lookup') {
    return `${node.table.name} is a faker table, so each look-up makes up a new row with the key that was asked for.`;
  }
  if (node.kind === 'rank' && node.strategy.kind === 'retract' && node.firstRank > 1 && !node.emitsRank) {
    return 'With an offset and no rank column, Flink 2.2.1 on heap state misses retractions and can give wrong rows. Selecting the ROW_NUMBER avoids that.';
  }
  if (node.kind !== 'group-aggregate') return undefined;
  const marks = node.keys
    .flatMap((key) => node.inputs[0].columns[key].window ?? [])
    .filter(({ role }) => role !== 'key');
  if (marks.length === 0) return undefined;
  const effect = 'This is an ordinary GROUP BY, which updates with every row and never waits for a watermark.';
  if (!['start', 'end'].every((bound) => marks.some(({ role }) => role === bound))) {
    return `${effect} A window aggregation groups by both window_start and window_end.`;
  }
  if (marks[0].shape.kind !== 'session') return undefined;
  return `${effect} A SESSION aggregation groups by exactly its PARTITION BY columns, and no WHERE may fix one of them to a constant.`;
}
