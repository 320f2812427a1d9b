import type { PlanNode } from '../nodes';
import { batchOver, finalRows } from './batch';
import { deduplicate, groupAggregate, materialize, normalize } from './keyed';
import type { Metadata, NodeDefinition, Trend } from './definition';
import { fakerLookup, intervalJoin, join, lookupJoin, temporalJoin, windowJoin } from './joins';
import { limit, match, over, rank, sort } from './ordering';
import { calc, expand, miniBatch, scan, union, unnest, values } from './stateless';
import { groupWindow, windowAggregate, windowDeduplicate, windowRank, windowTable } from './windows';

const DEFINITIONS: { [Kind in PlanNode['kind']]: NodeDefinition<Extract<PlanNode, { kind: Kind }>> } = {
  scan,
  values,
  'mini-batch': miniBatch,
  calc,
  union,
  expand,
  unnest,
  normalize,
  materialize,
  deduplicate,
  'group-aggregate': groupAggregate,
  'window-table': windowTable,
  'window-aggregate': windowAggregate,
  'group-window': groupWindow,
  'window-rank': windowRank,
  'window-deduplicate': windowDeduplicate,
  sort,
  over,
  rank,
  limit,
  match,
  join,
  'window-join': windowJoin,
  'interval-join': intervalJoin,
  'temporal-join': temporalJoin,
  'lookup-join': lookupJoin,
  'faker-lookup': fakerLookup,
  'final-rows': finalRows,
  'batch-over': batchOver,
};

export const NODE_KINDS = Object.keys(DEFINITIONS) as PlanNode['kind'][];

export function definitionOf(node: PlanNode): NodeDefinition<PlanNode> {
  return DEFINITIONS[node.kind];
}

const METADATA: Metadata = { upsertKeys, trendsOf, canOmitUpdateBefore, settleUpdateBefore };

export function upsertKeys(node: PlanNode): number[][] {
  return definitionOf(node).upsertKeys(node, METADATA);
}

export function trendsOf(node: PlanNode): Trend[] | undefined {
  return definitionOf(node).trends(node, node.inputs.map(trendsOf));
}

export function canOmitUpdateBefore(node: PlanNode): boolean {
  return !node.updating || definitionOf(node).updateBefore.canOmit(node, METADATA);
}

/** `wanted` may be false only where `canOmitUpdateBefore`. */
export function settleUpdateBefore(node: PlanNode, wanted: boolean): PlanNode {
  return definitionOf(node).updateBefore.settle(node, wanted, METADATA);
}
