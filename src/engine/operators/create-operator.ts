import type { PlanNode, ScanNode, ValuesNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../operator';
import { createCalc } from './calc';
import { createExpand } from './expand';
import { createSort } from './sort';
import { createUnion } from './union';

type OperatorNode = Exclude<PlanNode, ScanNode | ValuesNode>;
type Kind = OperatorNode['kind'];
type Creator<Of extends Kind> = (node: Extract<OperatorNode, { kind: Of }>, context: OperatorContext) => Operator;

/** All but the smallest operators are fetched when a script first needs them, so that the first picture comes sooner. */
const LOADERS: { [Of in Kind]: () => Creator<Of> | Promise<Creator<Of>> } = {
  calc: () => createCalc,
  union: () => createUnion,
  expand: () => createExpand,
  sort: () => createSort,
  unnest: async () => (await import('./unnest')).createUnnest,
  normalize: async () => (await import('./normalize')).createNormalize,
  materialize: async () => (await import('./materialize')).createMaterialize,
  deduplicate: async () => (await import('./deduplicate')).createDeduplicate,
  'group-aggregate': async () => (await import('./group-aggregate')).createGroupAggregate,
  'window-table': async () => (await import('./windows/window-table')).createWindowTable,
  'window-aggregate': async () => (await import('./windows/window-aggregate')).createWindowAggregate,
  'group-window': async () => (await import('./windows/group-window')).createGroupWindow,
  'window-rank': async () => (await import('./windows/window-rank')).createWindowRank,
  'window-deduplicate': async () => (await import('./windows/window-deduplicate')).createWindowDeduplicate,
  over: async () => (await import('./over/over')).createOver,
  rank: async () => (await import('./rank/rank')).createRank,
  limit: async () => (await import('./rank/rank')).createLimit,
  join: async () => (await import('./joins/regular-join')).createRegularJoin,
  'window-join': async () => (await import('./joins/window-join')).createWindowJoin,
  'interval-join': async () => (await import('./joins/interval-join')).createIntervalJoin,
  'temporal-join': async () => (await import('./joins/temporal-join')).createTemporalJoin,
  'lookup-join': async () => (await import('./joins/lookup-join')).createLookupJoin,
  match: async () => (await import('./match/match')).createMatch,
};

const loaded = new Map<string, unknown>();

/** Must finish before a job with these nodes is built. Nodes that are no operators are passed over. */
export async function loadOperatorsFor(nodes: { kind: string }[]): Promise<void> {
  const wanted = Object.entries(LOADERS).filter(([kind]) => nodes.some((node) => node.kind === kind));
  await Promise.all(wanted.map(async ([kind, load]) => loaded.set(kind, loaded.get(kind) ?? (await load()))));
}

export function createOperator(node: OperatorNode, context: OperatorContext): Operator {
  const create = loaded.get(node.kind) as Creator<Kind> | undefined;
  if (!create) throw new Error(`The ${node.kind} operator has not been loaded.`);
  return create(node, context);
}
