import type {
  FakerLookupNode,
  IntervalJoinNode,
  JoinNode,
  JoinType,
  LookupJoinNode,
  PlanNode,
  TemporalJoinNode,
  WindowJoinNode,
} from '../nodes';
import { includesAll, keysKeptBy } from '../query/keys';
import { emitsRight, padsLeft, padsRight } from '../query/logical/relation';
import {
  asItsInputs,
  inputRows,
  keyedBy,
  type Exchange,
  type Metadata,
  type NodeDefinition,
  type Trend,
  type UpdateBeforeRule,
} from './definition';
import { allAre, constantIfInputIs, isFixed } from './monotonicity';
import { STATELESS } from './stateless';
import { PASSES_THROUGH, passingOn, SENDS_IF_WANTED, settled } from './update-before';

type AnyJoinNode = Extract<PlanNode, { joinType: JoinType }>;

const MOST_KEYS = 32;
const noun = 'the join';

/** The left input's changes go through. The right one's only update a table, for which upserts may do. */
const FOLLOWS_LEFT: UpdateBeforeRule<AnyJoinNode> = {
  canOmit: ({ inputs }, metadata) => metadata.canOmitUpdateBefore(inputs[0]),
  settle(node, wanted, metadata) {
    const result = settled(node, wanted, metadata, wanted, !metadata.canOmitUpdateBefore(node.inputs[1]));
    return passingOn(result, [result.inputs[0]]);
  },
};

export const join: NodeDefinition<JoinNode> = {
  wording: { noun, kept: 'It is kept for later partners, whatever the watermark.' },
  exchanges: byJoinKeys,
  time: () => undefined,
  state: () => [],
  computes: asItsInputs,
  updatesBecause: ({ inputs }) =>
    inputs.some(({ updating }) => updating)
      ? undefined
      : 'an outer join or NOT IN, which takes rows back when a partner comes',
  upsertKeys: keysOfHashJoin,
  trends: trendsOfJoin,
  updateBefore: {
    ...PASSES_THROUGH,
    canOmit: ({ inputs, leftKeys, rightKeys }, metadata) =>
      inputs.every((side, at) => {
        if (!side.updating) return true;
        const keys = keysKeptBy(at === 0 ? leftKeys : rightKeys, metadata.upsertKeys(side));
        return keys.length > 0 && metadata.canOmitUpdateBefore(side);
      }),
  },
};

export const windowJoin: NodeDefinition<WindowJoinNode> = {
  wording: { noun },
  exchanges: byJoinKeys,
  time: ({ leftWindow }) => leftWindow.time,
  state: (node) => inputRows(node, Infinity),
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: keysOfHashJoin,
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};

export const intervalJoin: NodeDefinition<IntervalJoinNode> = {
  wording: { noun },
  exchanges: byJoinKeys,
  time: ({ leftTime }) => leftTime.time,
  // Under a further condition it remembers expired rows whole, to tell a late row whether it lost a partner.
  state: (node) => inputRows(node, node.condition ? Infinity : 0),
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: keysOfHashJoin,
  trends: (node) => allAre(node, 'constant'),
  updateBefore: SENDS_IF_WANTED,
};

export const temporalJoin: NodeDefinition<TemporalJoinNode> = {
  wording: { noun, kept: 'It is its key’s version from {time} on.' },
  exchanges: byJoinKeys,
  time: ({ leftTime }) => leftTime.time,
  state: () => [],
  computes: asItsInputs,
  updatesBecause: () => undefined,
  upsertKeys: keysOfHashJoin,
  trends: trendsOfJoin,
  updateBefore: FOLLOWS_LEFT,
};

export const lookupJoin: NodeDefinition<LookupJoinNode> = {
  wording: { noun, kept: 'It can be looked up from now on.' },
  exchanges: () => [{ kind: 'forward' }, { kind: 'lookup' }],
  time: () => undefined,
  state: () => [],
  computes: asItsInputs,
  updatesBecause: () => undefined,
  upsertKeys(node, metadata) {
    const [left, right] = node.inputs.map(metadata.upsertKeys);
    const lookedUpBy = right.filter((key) => includesAll(node.rightKeys, key));
    return keysOfJoin(node, left, lookedUpBy);
  },
  trends: constantIfInputIs,
  updateBefore: FOLLOWS_LEFT,
};

export const fakerLookup: NodeDefinition<FakerLookupNode> = {
  ...STATELESS,
  wording: { noun },
  computes: asItsInputs,
  upsertKeys: () => [],
  trends: constantIfInputIs,
  updateBefore: PASSES_THROUGH,
};

function byJoinKeys({ leftKeys, rightKeys }: AnyJoinNode): Exchange[] {
  return keyedBy(leftKeys, rightKeys);
}

function trendsOfJoin(node: AnyJoinNode, [left, right]: (Trend[] | undefined)[]): Trend[] | undefined {
  if (!left || !right || node.joinType === 'anti') return undefined;
  const keys = [...node.leftKeys.map((key) => left[key]), ...node.rightKeys.map((key) => right[key])];
  if (!isFixed(keys) || (node.condition && !isFixed([...left, ...right]))) return undefined;
  return node.joinType === 'semi' ? left : [...left, ...right];
}

function keysOfHashJoin(node: AnyJoinNode, metadata: Metadata): number[][] {
  const [left, right] = node.inputs.map(metadata.upsertKeys);
  return keysOfJoin(node, keysKeptBy(node.leftKeys, left), keysKeptBy(node.rightKeys, right));
}

function keysOfJoin(node: AnyJoinNode, left: number[][], ofRight: number[][]): number[][] {
  const { inputs, joinType, leftKeys, rightKeys } = node;
  if (!emitsRight(joinType)) return left;
  const right = ofRight.map((key) => key.map((index) => index + inputs[0].columns.length));
  const oneRight = ofRight.some((key) => includesAll(rightKeys, key));
  const oneLeft = left.some((key) => includesAll(leftKeys, key));
  return [
    ...(oneRight && !padsLeft(joinType) ? left : []),
    ...(oneLeft && !padsRight(joinType) ? right : []),
    ...left.flatMap((ours) => right.map((theirs) => [...ours, ...theirs])),
  ].slice(0, MOST_KEYS);
}
