/** Sources, and the nodes that handle each row by itself. */
import type { Expr } from '../../expressions/expr';
import type {
  CalcNode,
  ExpandNode,
  MiniBatchNode,
  PlanNode,
  ScanNode,
  UnionNode,
  UnnestNode,
  ValuesNode,
} from '../nodes';
import { allColumns, columnsRead, digest } from '../query/exprs';
import { includesAll, keysThrough } from '../query/keys';
import { isRewrittenWithCount } from '../query/logical/split-overs';
import { asItsInputs, forward, type NodeDefinition } from './definition';
import { allAre, constantIfInputIs, isFixed, trendsOfCalc } from './monotonicity';
import { PASSES_THROUGH, SENDS_IF_WANTED } from './update-before';

export const STATELESS = {
  exchanges: forward,
  time: () => undefined,
  state: () => [],
  updatesBecause: () => undefined,
} satisfies Partial<NodeDefinition<PlanNode>>;

export const scan: NodeDefinition<ScanNode> = {
  ...STATELESS,
  wording: { noun: 'the source' },
  computes: ({ table }, column) => table.columns[column].kind === 'computed',
  updatesBecause: ({ table }) => `the table ${table.name}, whose rows are updated`,
  upsertKeys: ({ table }) => (table.primaryKey ? [table.primaryKey] : []),
  trends: (node) => allAre(node, node.updating ? 'any' : 'constant'),
  updateBefore: {
    canOmit: () => true,
    settle(node, wanted) {
      if (node.table.changelog !== 'retract') return { ...node, updateBefore: false };
      if (wanted) return node;
      // Other readers of the table may want the -U, so a calc takes it out.
      const projection = allColumns(node.columns, node.span);
      return { ...node, kind: 'calc', inputs: [node], projection, updateBefore: false };
    },
  },
};

export const values: NodeDefinition<ValuesNode> = {
  ...STATELESS,
  wording: { noun: 'the VALUES' },
  computes: () => true,
  upsertKeys: () => [],
  trends: () => undefined,
  updateBefore: SENDS_IF_WANTED,
};

export const miniBatch: NodeDefinition<MiniBatchNode> = {
  ...STATELESS,
  wording: { noun: 'mini-batch' },
  computes: (_node, column, [input]) => input.includes(column),
  upsertKeys: ({ inputs }, metadata) => metadata.upsertKeys(inputs[0]),
  trends: (_node, [input]) => input,
  updateBefore: PASSES_THROUGH,
};

export const calc: NodeDefinition<CalcNode> = {
  ...STATELESS,
  wording: { noun: 'the filter' },
  computes({ projection }, column, [input]) {
    const expr = projection[column];
    return expr.kind === 'column' ? input.includes(expr.index) : expr.kind === 'call';
  },
  upsertKeys: ({ projection, inputs: [input] }, metadata) =>
    projection.every((expr) => hidesKeys(expr, input)) ? [] : keysThrough(metadata.upsertKeys(input), projection),
  trends: (node, [input]) => input && (isFixed(input) ? allAre(node, 'constant') : trendsOfCalc(node, input)),
  updateBefore: {
    ...PASSES_THROUGH,
    canOmit({ filter, inputs: [input] }, metadata) {
      // A row that stops meeting a condition is taken back only by its -U.
      const key = metadata.upsertKeys(input).at(0);
      if (filter && !(key && includesAll(key, columnsRead(filter)))) return false;
      return metadata.canOmitUpdateBefore(input);
    },
  },
};

/** Flink loses every key, even a global aggregate's empty one, in a projection that passes no column on as it is. */
function hidesKeys(expr: Expr, input: PlanNode): boolean {
  if (expr.kind !== 'column' || input.kind !== 'over') return columnsRead(expr).length === 0;
  const place = expr.index - input.inputs[0].columns.length;
  return place >= 0 && isRewrittenWithCount(input.aggregates[place]);
}

export const union: NodeDefinition<UnionNode> = {
  ...STATELESS,
  wording: { noun: 'the union' },
  computes: asItsInputs,
  upsertKeys: () => [],
  trends(node, inputs) {
    if (inputs.includes(undefined)) return undefined;
    return new Set(inputs.map(digest)).size === 1 ? inputs[0] : allAre(node, 'any');
  },
  updateBefore: PASSES_THROUGH,
};

export const expand: NodeDefinition<ExpandNode> = {
  ...STATELESS,
  wording: { noun: 'the GROUPING SETS' },
  computes: asItsInputs,
  upsertKeys: () => [],
  trends: constantIfInputIs,
  updateBefore: PASSES_THROUGH,
};

export const unnest: NodeDefinition<UnnestNode> = {
  ...STATELESS,
  wording: { noun: 'UNNEST' },
  computes: () => true,
  upsertKeys: () => [],
  trends: constantIfInputIs,
  updateBefore: PASSES_THROUGH,
};
