import type { Expr } from '../expressions/expr';
import { mayBeLarge } from '../values/types';
import type { Value } from '../values/value';
import type { EngineNode } from './engine-plan';
import { bytesOfValue } from './memory-budget';

/** What the fixed amounts for a key, a pane and a hold leave room for. */
const ALLOWED_FOR = 100;

/** These keep no row, or keep it in a hold, which counts its size. */
const ACCOUNTED = new Set<EngineNode['kind']>([
  'calc',
  'union',
  'expand',
  'unnest',
  'limit',
  'sort',
  'join',
  'temporal-join',
  'faker-lookup',
  'process',
]);

const computed = new WeakMap<EngineNode, number[]>();

/**
 * For each input, the columns to weigh as a row enters this operator. A table's values are counted with the table, but
 * computed ones are new. Nobody tells us when state lets one go, so it counts for the rest of the run.
 */
export function largeComputedColumns(node: EngineNode): number[][] | undefined {
  if (!keepsValues(node)) return undefined;
  const columns = node.inputs.map(computedColumns);
  return columns.some((each) => each.length > 0) ? columns : undefined;
}

export function bulkOf(value: Value): number {
  return Math.max(0, bytesOfValue(value) - ALLOWED_FOR);
}

function keepsValues(node: EngineNode): boolean {
  return node.kind === 'window-table' ? node.shape.kind === 'session' : !ACCOUNTED.has(node.kind);
}

/** Those that may be large, and that nothing has weighed yet. */
function computedColumns(node: EngineNode): number[] {
  let columns = computed.get(node);
  if (!columns) {
    columns = node.columns.flatMap(({ type }, index) => (mayBeLarge(type) && isComputed(node, index) ? [index] : []));
    computed.set(node, columns);
  }
  return columns;
}

function isComputed(node: EngineNode, column: number): boolean {
  switch (node.kind) {
    case 'scan':
      return node.table.columns[column].kind === 'computed';
    case 'calc':
      return computes(node.projection[column], node.inputs[0]);
    case 'values':
    case 'unnest':
    case 'process':
      return true;
    default:
      return !keepsValues(node) && node.inputs.some((input) => computedColumns(input).length > 0);
  }
}

function computes(expr: Expr, input: EngineNode): boolean {
  return expr.kind === 'column' ? computedColumns(input).includes(expr.index) : expr.kind === 'call';
}
