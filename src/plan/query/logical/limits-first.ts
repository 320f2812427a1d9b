/**
 * Flink computes a SELECT list after its LIMIT, for fewer rows. The LIMIT then sees columns that are not selected, such
 * as the keys of a GROUP BY, and with them can update a row in place of deleting and inserting it.
 */
import type { Expr } from '../../../expressions/expr';
import { remapColumns } from '../../../expressions/walk';
import { isNumeric } from '../../../values/types';
import { allColumns, argsOf, columnsRead, inline, isCall, namesOf } from '../exprs';
import { mergedProjection } from './projections';
import { project, select, type Relation, type Sort } from './relation';
import { isRewrittenWithCount } from './split-overs';

export function limitFirst(written: Relation): Relation {
  const relation = { ...written, inputs: written.inputs.map(limitFirst) };
  if (relation.kind !== 'sort' || relation.limit === undefined || relation.inputs[0].kind !== 'project')
    return relation;
  return withListAfter(relation) ?? relation;
}

function withoutNumericCast(expr: Expr): Expr {
  const [operand] = argsOf(expr);
  return isCall(expr, 'CAST') && isNumeric(expr.type) && isNumeric(operand.type) ? operand : expr;
}

/** Flink works out some of an OVER's results in the list after it. */
function isComputed(key: Expr, input: Relation): boolean {
  if (key.kind !== 'column') return true;
  const call = input.kind === 'over' ? input.aggregates[key.index - input.inputs[0].columns.length] : undefined;
  return call !== undefined && isRewrittenWithCount(call);
}

function withListAfter(sort: Sort): Relation | undefined {
  const [list] = sort.inputs;
  const { exprs, input } = mergedProjection({ exprs: allColumns(list.columns, list.span), input: list });
  const keys = sort.orderBy.map(({ expr }) => withoutNumericCast(inline(expr, exprs)));
  if (input.kind === 'union' || keys.some((key) => isComputed(key, input))) return undefined;
  // A condition needs a step before the LIMIT anyway, which picks the columns and casts them at no cost.
  const isFiltered = input.kind === 'filter' || input.kind === 'rank';
  if (isFiltered && exprs.every((expr) => expr.kind !== 'call' || isCall(expr, 'CAST'))) return undefined;
  const kept = [...new Set(columnsRead(...(isFiltered ? exprs : allColumns(input.columns, list.span))))];
  const rows = select(input, kept, list.span);
  const move = (expr: Expr): Expr => remapColumns(expr, (index) => kept.indexOf(index));
  const orderBy = sort.orderBy.map((key, at) => ({ ...key, expr: move(keys[at]) }));
  const limited = { ...sort, inputs: [rows], columns: rows.columns, orderBy };
  return project(limited, exprs.map(move), namesOf(sort.columns), list.span);
}
