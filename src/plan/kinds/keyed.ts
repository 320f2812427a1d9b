/** The nodes that keep one current row or result for each key. */
import type { DeduplicateNode, GroupAggregateNode, MaterializeNode, NormalizeNode, PlanNode } from '../nodes';
import { columnsRead, range } from '../query/exprs';
import { accumulators, inputRows, keyedBy, type NodeDefinition } from './definition';
import { allAre, constantIn, isFixed, trendsOfAggregate } from './monotonicity';
import { SENDS_IF_WANTED, settled } from './update-before';

export const normalize: NodeDefinition<NormalizeNode> = {
  wording: { noun: 'the upsert table' },
  exchanges: ({ keys }) => keyedBy(keys),
  time: () => undefined,
  state: (node) => inputRows(node, 1),
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: ({ keys }) => [keys],
  trends: (node) => constantIn(node, node.keys),
  updateBefore: {
    canOmit: () => true,
    // Where upserts will do as they are, Flink leaves the operator out.
    settle: (node, wanted, metadata) =>
      wanted || node.filter || readsMetadata(node.inputs[0])
        ? settled(node, wanted, metadata, false)
        : metadata.settleUpdateBefore(node.inputs[0], false),
  },
};

function readsMetadata(upserts: PlanNode): boolean {
  const scan = upserts.kind === 'calc' ? upserts.inputs[0] : upserts;
  const read = upserts.kind === 'calc' ? columnsRead(...upserts.projection) : range(scan.columns.length);
  return scan.kind === 'scan' && read.some((index) => scan.table.columns[index].kind === 'metadata');
}

export const materialize: NodeDefinition<MaterializeNode> = {
  wording: { noun: 'the upsert sink' },
  exchanges: ({ keys }) => keyedBy(keys),
  time: () => undefined,
  state: (node) => inputRows(node, Infinity),
  computes: () => false,
  updatesBecause: () => undefined,
  upsertKeys: ({ keys }) => [keys],
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};

export const deduplicate: NodeDefinition<DeduplicateNode> = {
  wording: { noun: 'the deduplication' },
  exchanges: ({ keys }) => keyedBy(keys),
  time: ({ updating, timeColumn }) => (updating ? undefined : timeColumn.time),
  state: (node) => inputRows(node, 1),
  computes: () => false,
  updatesBecause: () => 'a deduplication, which replaces the row it kept',
  upsertKeys: ({ keys }) => [keys],
  trends(node, [input]) {
    if (!input || !isFixed(input)) return undefined;
    return node.updating || node.timeColumn.time === 'rowtime' ? constantIn(node, node.keys) : allAre(node, 'constant');
  },
  updateBefore: SENDS_IF_WANTED,
};

export const groupAggregate: NodeDefinition<GroupAggregateNode> = {
  wording: { noun: 'the GROUP BY' },
  exchanges: ({ keys }) => keyedBy(keys),
  time: () => undefined,
  state: (node) => accumulators(node, node.inputs[0].updating),
  computes: () => false,
  updatesBecause: () => 'an aggregation with no window, whose results change with every row',
  upsertKeys: ({ keys }) => [range(keys.length)],
  trends: (node, [input]) => input && trendsOfAggregate(node, input),
  updateBefore: SENDS_IF_WANTED,
};
