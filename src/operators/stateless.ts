/** The operators that handle each row by itself. */
import { compileExpr } from '../expressions/compile';
import type { Expr, Surroundings } from '../expressions/expr';
import { someExpr } from '../expressions/walk';
import type { CalcNode, ExpandNode, PlanNode, UnionNode, UnnestNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason } from '../trace/vocabulary';
import { counted } from '../values/counts';
import type { SqlType } from '../values/types';
import { ChangeKind, newRow, type Row, type Value } from '../values/value';
import { joinRows, pick } from './support/rows';

const sendsRecords = ({ kind, inputs }: PlanNode): boolean =>
  kind === 'scan' || (kind === 'mini-batch' && sendsRecords(inputs[0]));

export function createCalc(node: CalcNode, context: OperatorContext): Operator {
  const { filter, projection } = node;
  const keepsColumns =
    projection.length === node.inputs[0].columns.length &&
    projection.every((expr, index) => expr.kind === 'column' && expr.index === index);
  const project = keepsColumns ? undefined : compileProjection(projection, context.surroundings);
  const test = filter && compileExpr(filter, context.surroundings);
  const testsWatermark =
    filter !== undefined && someExpr(filter, (part) => part.kind === 'call' && part.name === 'CURRENT_WATERMARK');
  // Such a -U is a record of its own, which goes no further.
  const removesUpdateBefore = !node.updateBefore && sendsRecords(node.inputs[0]);

  function reasonFor(verdict: unknown): DiscardReason {
    if (verdict === false) return DiscardReason.filtered;
    return testsWatermark && context.watermark === -Infinity
      ? DiscardReason.filteredBeforeWatermark
      : DiscardReason.filteredUnknown;
  }

  return {
    label: filter ? 'filter' : 'select',
    onRow(row, change, origin) {
      if (change === ChangeKind.updateBefore && removesUpdateBefore)
        return context.report.discard(origin, DiscardReason.superseded);
      const verdict = test ? test(row) : true;
      if (verdict === true) context.emit(project ? project(row) : row, change, origin);
      else context.report.discard(origin, reasonFor(verdict));
    },
  };
}

export function createUnion(_node: UnionNode, context: OperatorContext): Operator {
  return { label: 'union', onRow: (row, change, origin) => context.emit(row, change, origin) };
}

export function createExpand(node: ExpandNode, context: OperatorContext): Operator {
  const projections = node.projections.map((exprs) => compileProjection(exprs, context.surroundings));
  return {
    label: `copy into ${counted(projections.length, 'grouping set')}`,
    onRow(row, change, origin) {
      for (const project of projections) context.emit(project(row), change, origin);
    },
  };
}

export function createUnnest(node: UnnestNode, context: OperatorContext): Operator {
  const collectionOf = compileExpr(node.collection, context.surroundings);
  const { type } = node.collection;
  const padding = new Array<Value>(node.columns.length - node.inputs[0].columns.length).fill(null);

  return {
    label: 'unnest',
    onRow(row, change, origin) {
      const elements = elementsOf((collectionOf(row) ?? []) as Row, type);
      elements.forEach((cells, index) => {
        const joined = joinRows(row, cells);
        if (node.ordinality) joined.push(index + 1);
        context.emit(joined, change, origin);
      });
      if (elements.length > 0) return;
      if (node.outer) context.emit(joinRows(row, padding), change, origin);
      else context.report.discard(origin, DiscardReason.unmatched);
    },
  };
}

/** The cells that each element adds. A NULL in place of a ROW adds no row at all. */
function elementsOf(collection: Row, type: SqlType): readonly Row[] {
  if (type.kind !== 'ARRAY' && type.kind !== 'MULTISET') return collection as Row[];
  const elements =
    type.kind === 'ARRAY'
      ? collection
      : (collection as Row[]).flatMap(([element, count]) => new Array<Value>(Number(count)).fill(element));
  if (type.element.kind === 'ROW') return elements.filter((element) => element !== null) as Row[];
  return elements.map((element) => [element]);
}

function compileProjection(exprs: Expr[], surroundings: Surroundings): (row: Row) => Row {
  const columns = exprs.flatMap((expr) => (expr.kind === 'column' ? [expr.index] : []));
  if (columns.length === exprs.length) return (row) => pick(row, columns);
  const cells = exprs.map((expr) => compileExpr(expr, surroundings));
  return (row) => {
    const projected = newRow(cells.length);
    for (let index = 0; index < cells.length; index++) projected[index] = cells[index](row);
    return projected;
  };
}
