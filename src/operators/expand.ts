import type { ExpandNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { counted } from '../values/counts';
import { compileProjection } from './support/projection';

export function createExpand(node: ExpandNode, context: OperatorContext): Operator {
  const projections = node.projections.map((exprs) => compileProjection(exprs, context.surroundings));
  return {
    label: `copy into ${counted(projections.length, 'grouping set')}`,
    onRow(row, change, origin) {
      for (const project of projections) context.emit(project(row), change, origin);
    },
  };
}
