/** The nodes of batch mode, which wait for the end of their input. */
import type { BatchOverNode, FinalRowsNode, PlanNode } from '../nodes';
import { asItsInputs, keyedBy, type NodeDefinition } from './definition';
import { SENDS_IF_WANTED } from './update-before';

const BLOCKING = {
  time: () => undefined,
  state: () => [],
  updatesBecause: () => undefined,
  upsertKeys: () => [],
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
} satisfies Partial<NodeDefinition<PlanNode>>;

const kept = 'In batch mode, its result waits for the end of the input.';

export const finalRows: NodeDefinition<FinalRowsNode> = {
  ...BLOCKING,
  wording: { noun: 'the final result', kept },
  exchanges: () => [{ kind: 'single' }],
  computes: asItsInputs,
};

export const batchOver: NodeDefinition<BatchOverNode> = {
  ...BLOCKING,
  wording: { noun: 'the OVER window', kept },
  exchanges: ({ partitionBy }) => keyedBy(partitionBy),
  computes: () => true,
};
