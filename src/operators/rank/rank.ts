import type { LimitNode, RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { counted } from '../../values/counts';
import { createAppendTop, createTopOne } from './append-top';
import { createImprovingTop } from './improving-top';
import { createOffsetTop } from './offset-top';
import { createRetractingTop } from './retracting-top';

export function createRank(node: RankNode, context: OperatorContext): Operator {
  const { strategy } = node;
  if (strategy.kind === 'retract') {
    const marksRows = node.firstRank > 1 && !node.emitsRank && context.settings.stateTtl === 0;
    return marksRows ? createOffsetTop(node, context) : createRetractingTop(node, context);
  }
  if (node.firstRank === 1 && node.lastRank === 1) return createTopOne(node, context);
  if (strategy.kind === 'append') return createAppendTop(node, context);
  return createImprovingTop(node, strategy.uniqueKey, context);
}

/** LIMIT is a Top-N in which all rows tie, so the first to arrive win. */
export function createLimit(node: LimitNode, context: OperatorContext): Operator {
  const { offset, count } = node;
  const rank: RankNode = {
    ...node,
    kind: 'rank',
    partitionBy: [],
    orderBy: [],
    firstRank: offset + 1,
    lastRank: offset + count,
    emitsRank: false,
    strategy: { kind: node.inputs[0].updating ? 'retract' : 'append' },
  };
  const label = offset === 0 ? `first ${counted(count, 'row')}` : `${counted(count, 'row')} after the first ${offset}`;
  return { ...createRank(rank, context), label };
}
