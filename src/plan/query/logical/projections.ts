import { isDeterministic } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { columnsRead, inline, inlinesSmall, isCall } from '../exprs';
import type { Relation } from './relation';

/** Expressions, and the relation whose columns they read. */
export interface Projection<Input = Relation> {
  exprs: Expr[];
  input: Input;
}

/** Inlines the projections below these expressions, as far as it can. Nothing random is computed twice. */
export function mergedProjection(list: Projection): Projection {
  const { exprs, input } = list;
  if (input.kind !== 'project' || !inlinesSmall(exprs, input.projection)) return list;
  const read = columnsRead(...exprs);
  const repeated = read.filter((index, at) => read.indexOf(index) !== at).map((index) => input.projection[index]);
  if (!repeated.every((expr) => isDeterministic(expr) || isCall(expr, 'CURRENT_WATERMARK'))) return list;
  return mergedProjection({ exprs: exprs.map((expr) => inline(expr, input.projection)), input: input.inputs[0] });
}
