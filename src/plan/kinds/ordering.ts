/** The nodes that go by an ORDER BY. */
import type { LimitNode, MatchNode, OverNode, RankNode, SortNode, WindowRankNode } from '../nodes';
import { includesAll, keysKeptBy } from '../query/keys';
import { accumulators, asItsInputs, inputRows, keyedBy, type Metadata, type NodeDefinition } from './definition';
import { allAre, trendsOfRank } from './monotonicity';
import { ALWAYS_SENDS, SENDS_IF_WANTED, settled } from './update-before';

export const sort: NodeDefinition<SortNode> = {
  wording: { noun: 'the sort' },
  exchanges: () => [{ kind: 'single' }],
  time: ({ timeColumn }) => timeColumn.time,
  state: () => [],
  computes: asItsInputs,
  updatesBecause: () => undefined,
  upsertKeys: () => [],
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};

export const over: NodeDefinition<OverNode> = {
  wording: { noun: 'the OVER window' },
  exchanges: ({ partitionBy }) => keyedBy(partitionBy),
  time: ({ orderBy }) => ('time' in orderBy ? orderBy.time : undefined),
  state(node) {
    const { unit, preceding } = node.frame;
    if (node.updating) return [{ rows: Infinity, cells: node.columns.length + node.aggregates.length }];
    if (preceding === Infinity) return accumulators(node, false);
    return [...accumulators(node, false), ...inputRows(node, unit === 'rows' ? preceding + 1 : Infinity)];
  },
  computes: () => false,
  updatesBecause: () => 'an OVER that is ordered by an ordinary column',
  upsertKeys: ({ inputs, partitionBy }, metadata) => keysKeptBy(partitionBy, metadata.upsertKeys(inputs[0])),
  trends: (node) => allAre(node, 'constant'),
  updateBefore: ALWAYS_SENDS,
};

export const rank: NodeDefinition<RankNode> = {
  wording: { noun: 'the Top-N' },
  exchanges: ({ partitionBy }) => keyedBy(partitionBy),
  time: () => undefined,
  state: (node) => inputRows(node, node.strategy.kind === 'retract' ? Infinity : node.lastRank),
  computes: () => false,
  updatesBecause: () => 'a Top-N, whose rows come and go',
  upsertKeys(node, metadata) {
    if (!node.fromLimit) return keysOfRanking(node, metadata);
    const sortKeys = node.orderBy.map(({ index }) => index);
    return keysKeptBy(sortKeys, metadata.upsertKeys(node.inputs[0]));
  },
  trends: (node, [input]) => (input && !node.fromLimit ? trendsOfRank(node, input) : undefined),
  updateBefore: {
    canOmit: () => true,
    settle(node, wanted, metadata) {
      const strategy = strategyOf(node, metadata);
      return settled({ ...node, strategy }, wanted, metadata, strategy.kind === 'retract');
    },
  },
};

export function keysOfRanking(node: RankNode | WindowRankNode, metadata: Metadata): number[][] {
  const { partitionBy } = node;
  const ofInput = keysKeptBy(partitionBy, metadata.upsertKeys(node.inputs[0]));
  if (node.emitsRank) return [[...partitionBy, node.columns.length - 1], ...ofInput];
  return node.lastRank === 1 ? [partitionBy] : ofInput;
}

/** Rows that can only climb are ranked by their key, with no need for -U. */
function strategyOf(node: RankNode, metadata: Metadata): RankNode['strategy'] {
  const [input] = node.inputs;
  const trends = input.updating ? metadata.trendsOf(input) : undefined;
  const uniqueKey = metadata.upsertKeys(input).find((key) => includesAll(key, node.partitionBy));
  if (!trends || !uniqueKey || node.orderBy.length === 0) return node.strategy;
  const onlyClimbs = node.orderBy.every(({ index, descending }) =>
    ['constant', descending ? 'rising' : 'falling'].includes(trends[index]),
  );
  return onlyClimbs && metadata.canOmitUpdateBefore(input) ? { kind: 'update-fast', uniqueKey } : node.strategy;
}

export const limit: NodeDefinition<LimitNode> = {
  wording: { noun: 'the LIMIT' },
  exchanges: () => [{ kind: 'single' }],
  time: () => undefined,
  state: (node) => inputRows(node, node.offset + node.count),
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: ({ inputs }, metadata) => metadata.upsertKeys(inputs[0]),
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};

export const match: NodeDefinition<MatchNode> = {
  wording: { noun: 'the pattern matcher' },
  exchanges: ({ partitionBy }) => keyedBy(partitionBy),
  time: ({ timeColumn }) => timeColumn.time,
  state: () => [],
  computes: () => true,
  updatesBecause: () => undefined,
  upsertKeys: () => [],
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};
