import { isDeterministic } from '../../expressions/compile';
import type { PlanNode } from '../nodes';
import type { Table } from '../table';
import { conjuncts, digest } from './exprs';

/** Makes equal parts of a job's trees one object, so that each table is read once and each shared step runs once. */
export function shareNodes(roots: PlanNode[]): PlanNode[] {
  const shared = new Map<Table | string | PlanNode, PlanNode>();
  const numbers = new Map<PlanNode, number>();
  const identify = (node: PlanNode): Table | string | PlanNode => {
    if (node.kind === 'scan') return node.table;
    if (node.kind === 'calc' && ![...node.projection, ...conjuncts(node.filter)].every(isDeterministic)) return node;
    const nullables = node.columns.map(({ type }) => type.nullable);
    return digest({ ...node, inputs: node.inputs.map((input) => numbers.get(input)), nullables });
  };
  const visit = (tree: PlanNode): PlanNode => {
    const node = { ...tree, inputs: tree.inputs.map(visit) };
    const identity = identify(node);
    const known = shared.get(identity);
    if (known) return known;
    shared.set(identity, node);
    numbers.set(node, numbers.size);
    return node;
  };
  return roots.map(visit);
}
