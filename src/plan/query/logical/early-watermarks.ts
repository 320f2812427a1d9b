import { isDeterministic } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { rewriteExpr, someExpr } from '../../../expressions/walk';
import { allColumns, argsOf, columnOf, columnsRead, inline, inlinesSmall, isCall, namesOf, placeIn } from '../exprs';
import { exprsOf, project, type Over, type Project, type Relation } from './relation';

/** When Flink computes anything before an OVER, it computes all it can there, CURRENT_WATERMARK included. */
export function readWatermarksEarly(relation: Relation): Relation {
  const moved = relation.kind === 'project' ? beforeOver(relation, relation.projection, relation.inputs[0]) : undefined;
  return moved ?? { ...relation, inputs: relation.inputs.map(readWatermarksEarly) };
}

function isWatermark(expr: Expr): boolean {
  return isCall(expr, 'CURRENT_WATERMARK');
}

function allParts(expr: Expr): Expr[] {
  return [expr, ...argsOf(expr).flatMap(allParts)];
}

function beforeOver(top: Project, projection: Expr[], input: Relation): Relation | undefined {
  if (!projection.some((expr) => someExpr(expr, isWatermark))) return undefined;
  if (input.kind === 'over') return computesFirst(projection, input) ? split(top, projection, input) : undefined;
  if (input.kind !== 'project' || !inlinesSmall(projection, input.projection)) return undefined;
  const merges = input.projection.every((expr) => isDeterministic(expr) || isWatermark(expr));
  return merges
    ? beforeOver(
        top,
        projection.map((expr) => inline(expr, input.projection)),
        input.inputs[0],
      )
    : undefined;
}

/** It does if there is a constant or an argument to compute, or if a computed value is listed before the first OVER. */
function computesFirst(projection: Expr[], over: Over): boolean {
  const width = over.inputs[0].columns.length;
  const calls = columnsRead(...projection).flatMap((index) => (index >= width ? [over.aggregates[index - width]] : []));
  // These are rewritten with a count, which is compared with a constant.
  const counts = calls.some(({ name, type }) => /^(AVG|VAR|STDDEV)/.test(name) || (name === 'SUM' && type.nullable));
  const inputs = exprsOf({ ...over, aggregates: calls });
  const parts = projection.flatMap(allParts);
  if (counts || inputs.some(({ kind }) => kind !== 'column') || parts.some(({ kind }) => kind === 'literal'))
    return true;
  const isOfInput = (part: Expr): boolean => columnsRead(part).every((index) => index < width);
  return parts.find((part) => (part.kind === 'call') === isOfInput(part))?.kind === 'call';
}

function split(top: Project, projection: Expr[], over: Over): Relation {
  const source = readWatermarksEarly(over.inputs[0]);
  const width = source.columns.length;
  const isEarly = (part: Expr): boolean => isWatermark(part) && columnsRead(part).every((index) => index < width);
  const early: Expr[] = [];
  for (const part of projection.flatMap(allParts).filter(isEarly)) placeIn(early, part);
  const names = [...namesOf(source.columns), ...early.map(() => 'watermark')];
  const before = project(source, [...allColumns(source.columns, top.span), ...early], names, top.span);
  const columns = [...before.columns, ...over.columns.slice(width)];
  const moved = projection.map((expr) =>
    rewriteExpr(expr, (part) => {
      if (isEarly(part)) return columnOf(columns, width + placeIn(early, part), part.span);
      return part.kind === 'column' && part.index >= width ? { ...part, index: part.index + early.length } : undefined;
    }),
  );
  return { ...top, projection: moved, inputs: [{ ...over, inputs: [before], columns }] };
}
