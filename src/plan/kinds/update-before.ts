/** The usual rules for whether a node sends -U before each +U. That is settled from a sink towards the sources. */
import type { PlanNode } from '../nodes';
import type { Metadata, UpdateBeforeRule } from './definition';

/** `ofInputs` says whether it needs -U from each input; one answer stands for all. */
export function settled(node: PlanNode, wanted: boolean, metadata: Metadata, ...ofInputs: boolean[]): PlanNode {
  const inputs = node.inputs.map((input, at) => metadata.settleUpdateBefore(input, ofInputs[at] ?? ofInputs[0]));
  return { ...node, inputs, updateBefore: node.updating && wanted };
}

/** A -U that these inputs send unasked goes on, since nothing on the way takes it out. */
export function passingOn(node: PlanNode, inputs = node.inputs): PlanNode {
  return { ...node, updateBefore: node.updateBefore || inputs.some((input) => input.updateBefore) };
}

/** It reads a full changelog, and works out its own changes. */
export const SENDS_IF_WANTED: UpdateBeforeRule<PlanNode> = {
  canOmit: () => true,
  settle: (node, wanted, metadata) => settled(node, wanted, metadata, true),
};

/** The same, but it sends -U even to a reader that does not want it. */
export const ALWAYS_SENDS: UpdateBeforeRule<PlanNode> = {
  canOmit: () => true,
  settle: (node, _wanted, metadata) => settled(node, true, metadata, true),
};

/** Each change goes through as the kind that it came as. */
export const PASSES_THROUGH: UpdateBeforeRule<PlanNode> = {
  canOmit: (node, metadata) => node.inputs.every(metadata.canOmitUpdateBefore),
  settle: (node, wanted, metadata) => passingOn(settled(node, wanted, metadata, wanted)),
};
