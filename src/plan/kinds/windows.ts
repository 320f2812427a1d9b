import type {
  GroupWindowNode,
  WindowAggregateNode,
  WindowDeduplicateNode,
  WindowRankNode,
  WindowTableNode,
} from '../nodes';
import { range } from '../query/exprs';
import { accumulators, asItsInputs, forward, inputRows, keyedBy, type NodeDefinition } from './definition';
import { allAre, isFixed } from './monotonicity';
import { keysOfRanking } from './ordering';
import { ALWAYS_SENDS, PASSES_THROUGH, SENDS_IF_WANTED } from './update-before';

const wording = { noun: 'the window', unmatched: 'It falls in the gap between two windows.' };

export const windowTable: NodeDefinition<WindowTableNode> = {
  wording,
  exchanges: (node) => (node.shape.kind === 'session' ? keyedBy(node.shape.partitionBy) : forward(node)),
  time: ({ timeColumn }) => timeColumn.time,
  state: (node) => (node.shape.kind === 'session' ? inputRows(node, Infinity) : []),
  computes: (node, column, inputs) => node.shape.kind !== 'session' && asItsInputs(node, column, inputs),
  updatesBecause: () => undefined,
  upsertKeys: () => [],
  trends: () => undefined,
  updateBefore: PASSES_THROUGH,
};

export const windowAggregate: NodeDefinition<WindowAggregateNode> = {
  wording,
  exchanges: ({ keys }) => keyedBy(keys),
  time: ({ window }) => ('timeColumn' in window ? window.timeColumn.time : window.time),
  state(node) {
    const buffersRows = !node.twoPhase && node.window.shape.kind !== 'session';
    return [...accumulators(node, node.inputs[0].updating), ...inputRows(node, buffersRows ? Infinity : 0)];
  },
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: () => [],
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};

export const groupWindow: NodeDefinition<GroupWindowNode> = {
  wording,
  exchanges: ({ keys }) => keyedBy(keys),
  time: ({ timeColumn }) => timeColumn.time,
  state: (node) => accumulators(node, node.inputs[0].updating),
  computes: () => false,
  updatesBecause: () => 'a window that fires early or late',
  upsertKeys: ({ keys, columns }) => range(3, columns.length - 3).map((bound) => [...range(keys.length), bound]),
  trends: (node, [input]) => (input && isFixed(input) && !node.updating ? allAre(node, 'constant') : undefined),
  updateBefore: ALWAYS_SENDS,
};

export const windowRank: NodeDefinition<WindowRankNode> = {
  wording: { noun: 'the Top-N' },
  exchanges: ({ partitionBy }) => keyedBy(partitionBy),
  time: ({ window }) => window.time,
  state: (node) => inputRows(node, node.lastRank),
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: keysOfRanking,
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};

export const windowDeduplicate: NodeDefinition<WindowDeduplicateNode> = {
  wording: { noun: 'the deduplication' },
  exchanges: ({ keys }) => keyedBy(keys),
  time: ({ timeColumn }) => timeColumn.time,
  state: (node) => inputRows(node, Infinity),
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: () => [],
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};
