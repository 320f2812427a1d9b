import type { PlanNode, ScanNode, ValuesNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { createBatchOver } from './batch/batch-over';
import { createFinalRows } from './batch/final-rows';
import { createDeduplicate } from './deduplicate';
import { createGroupAggregate } from './group-aggregate';
import { createFakerLookup } from './joins/faker-lookup';
import { createIntervalJoin } from './joins/interval-join';
import { createLookupJoin } from './joins/lookup-join';
import { createRegularJoin } from './joins/regular-join';
import { createTemporalJoin } from './joins/temporal-join';
import { createWindowJoin } from './joins/window-join';
import { createMatch } from './match/match';
import { createMaterialize } from './materialize';
import { createMiniBatchAssigner } from './mini-batch/assigner';
import { createNormalize } from './normalize';
import { createOver } from './over/over';
import { createLimit, createRank } from './rank/rank';
import { createSort } from './sort';
import { createCalc, createExpand, createUnion, createUnnest } from './stateless';
import { createGroupWindow } from './windowing/group-window';
import { createWindowAggregate } from './windowing/window-aggregate';
import { createWindowDeduplicate } from './windowing/window-deduplicate';
import { createWindowRank } from './windowing/window-rank';
import { createWindowTable } from './windowing/window-table';

export type OperatorNode = Exclude<PlanNode, ScanNode | ValuesNode>;
type Kind = OperatorNode['kind'];
type Creator<Of extends Kind> = (node: Extract<OperatorNode, { kind: Of }>, context: OperatorContext) => Operator;

const CREATORS: { [Of in Kind]: Creator<Of> } = {
  'mini-batch': createMiniBatchAssigner,
  calc: createCalc,
  union: createUnion,
  expand: createExpand,
  sort: createSort,
  unnest: createUnnest,
  normalize: createNormalize,
  materialize: createMaterialize,
  deduplicate: createDeduplicate,
  'group-aggregate': createGroupAggregate,
  'window-table': createWindowTable,
  'window-aggregate': createWindowAggregate,
  'group-window': createGroupWindow,
  'window-rank': createWindowRank,
  'window-deduplicate': createWindowDeduplicate,
  over: createOver,
  rank: createRank,
  limit: createLimit,
  join: createRegularJoin,
  'window-join': createWindowJoin,
  'interval-join': createIntervalJoin,
  'temporal-join': createTemporalJoin,
  'lookup-join': createLookupJoin,
  'faker-lookup': createFakerLookup,
  match: createMatch,
  'final-rows': createFinalRows,
  'batch-over': createBatchOver,
};

export function createOperator(node: OperatorNode, context: OperatorContext): Operator {
  return (CREATORS[node.kind] as Creator<Kind>)(node, context);
}
