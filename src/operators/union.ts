import type { UnionNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';

export function createUnion(_node: UnionNode, context: OperatorContext): Operator {
  return { label: 'union', onRow: (row, change, origin) => context.emit(row, change, origin) };
}
