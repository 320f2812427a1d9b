import type { PlanNode, ScanNode, ValuesNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../operator';
import { createCalc } from './calc';
import { createExpand } from './expand';
import { createSort } from './sort';
import { createUnion } from './union';

type OperatorNode = Exclude<PlanNode, ScanNode | ValuesNode>;
type Kind = OperatorNode['kind'];
type Creator<Of extends Kind> = (node: Extract<OperatorNode, { kind: Of }>, context: OperatorContext) => Operator;
type Loader<Of extends Kind> = (nodes: Extract<OperatorNode, { kind: Of }>[]) => Creator<Of> | Promise<Creator<Of>>;

/** All but the smallest operators are fetched when a script first needs them, so that the first picture comes sooner. */
const LOADERS: { [Of in Kind]: Loader<Of> } = {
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
  'window-aggregate': async (nodes) => (await import('./windows/window-aggregate')).loadWindowAggregate(nodes),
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
  'faker-lookup': async (nodes) => (await import('../generators/faker-lookup')).loadFakerLookup(nodes),
  match: async () => (await import('./match/match')).createMatch,
};

const loaded = new Map<string, unknown>();

/** Must finish before a job with these nodes is built. Nodes that are no operators are passed over. */
export async function loadOperatorsFor(nodes: { kind: string }[]): Promise<void> {
  const loading = Object.entries(LOADERS).map(async ([kind, load]) => {
    const own = nodes.filter((node) => node.kind === kind) as OperatorNode[];
    if (own.length > 0) loaded.set(kind, await (load as Loader<Kind>)(own));
  });
  await Promise.all(loading);
}

export function createOperator(node: OperatorNode, context: OperatorContext): Operator {
  const create = loaded.get(node.kind) as Creator<Kind> | undefined;
  if (!create) throw new Error(`The ${node.kind} operator has not been loaded.`);
  return create(node, context);
}
