import type { RuntimeTraits } from '../plan/kinds/definition';
import { definitionOf } from '../plan/kinds/definitions';
import type { CalcNode, PlanNode } from '../plan/nodes';
import type { Job, Sink } from '../plan/program';
import type { Operator, OperatorContext } from './operator';

/** An operator that comes from DataStream code, which the SQL planner knows nothing of. */
export interface CodeNode extends Pick<CalcNode, 'columns' | 'updating' | 'updateBefore' | 'span'> {
  kind: 'process';
  inputs: EngineNode[];
  traits: RuntimeTraits<EngineNode>;
  create(context: OperatorContext): Operator;
}

export type EngineNode = PlanNode | CodeNode;

export interface EngineSink extends Omit<Sink, 'input'> {
  input: EngineNode;
}

export interface EngineJob extends Omit<Job, 'sinks'> {
  sinks: EngineSink[];
}

export function traitsOf(node: EngineNode): RuntimeTraits<EngineNode> {
  return node.kind === 'process' ? node.traits : definitionOf(node);
}

/** Each node once, inputs before their readers. */
export function nodesOf(job: EngineJob): EngineNode[] {
  const ordered = new Set<EngineNode>();
  const visit = (node: EngineNode): void => {
    if (ordered.has(node)) return;
    node.inputs.forEach(visit);
    ordered.add(node);
  };
  for (const sink of job.sinks) visit(sink.input);
  return [...ordered];
}

export function topicsReadBy(job: EngineJob): number[] {
  return nodesOf(job).flatMap((node) => (node.kind === 'scan' ? [node.table.topic] : []));
}
