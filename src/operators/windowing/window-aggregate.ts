import type { WindowAggregateNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { aggregateFinishedSessions, createSessionAggregate } from './session-aggregate';
import { SlicedAggregate } from './sliced-aggregate';

export function createWindowAggregate(node: WindowAggregateNode, context: OperatorContext): Operator {
  const { window } = node;
  const { shape } = window;
  if (shape.kind !== 'session') return new SlicedAggregate(node, shape, context);
  if ('timeColumn' in window) return createSessionAggregate(node, shape.gap, window.timeColumn, context);
  return aggregateFinishedSessions(node, window, context);
}
