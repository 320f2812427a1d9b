import { compileExpr } from '../expressions/compile';
import { someExpr } from '../expressions/walk';
import type { CalcNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason } from '../trace/vocabulary';
import { compileProjection } from './support/projection';

export function createCalc(node: CalcNode, context: OperatorContext): Operator {
  const { filter, projection } = node;
  const keepsColumns =
    projection.length === node.inputs[0].columns.length &&
    projection.every((expr, index) => expr.kind === 'column' && expr.index === index);
  const project = keepsColumns ? undefined : compileProjection(projection, context.surroundings);
  const test = filter && compileExpr(filter, context.surroundings);
  const testsWatermark =
    filter !== undefined && someExpr(filter, (part) => part.kind === 'call' && part.name === 'CURRENT_WATERMARK');

  function reasonFor(verdict: unknown): DiscardReason {
    if (verdict === false) return DiscardReason.filtered;
    return testsWatermark && context.watermark === -Infinity
      ? DiscardReason.filteredBeforeWatermark
      : DiscardReason.filteredUnknown;
  }

  return {
    label: filter ? 'filter' : 'select',
    onRow(row, change, origin) {
      const verdict = test ? test(row) : true;
      if (verdict === true) context.emit(project ? project(row) : row, change, origin);
      else context.report.discard(origin, reasonFor(verdict));
    },
  };
}
