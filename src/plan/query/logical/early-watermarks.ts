import { isDeterministic } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { rewriteExpr, someExpr } from '../../../expressions/walk';
import { allColumns, argsOf, columnOf, columnsRead, inline, inlinesSmall, isCall, namesOf, placeIn } from '../exprs';
import { project, type Over, type Project, type Relation } from './relation';

/** Beside an OVER, Flink computes whatever it can before the OVER, so CURRENT_WATERMARK is the one at a row's arrival. */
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
  if (input.kind === 'over') return split(top, projection, input);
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
