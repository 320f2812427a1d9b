import type { OverNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { createBoundedOver } from './bounded-over';
import { createClockOver } from './clock-over';
import { createUnboundedOver } from './unbounded-over';
import { createUpdatingOver } from './updating-over';

export function createOver(node: OverNode, context: OperatorContext): Operator {
  const { orderBy } = node;
  if (!('time' in orderBy)) return createUpdatingOver(node, orderBy, context);
  if (orderBy.time === 'proctime') return createClockOver(node, context);
  return node.frame.preceding === Infinity ? createUnboundedOver(node, context) : createBoundedOver(node, context);
}
