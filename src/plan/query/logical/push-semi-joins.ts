/**
 * Flink runs an IN, EXISTS, INTERSECT or EXCEPT before an inner join when it expects that to leave fewer rows than the
 * join would. NOT EXISTS mostly does. The changelog is then another, and an interval or window join loses its time.
 */
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import { remapColumns } from '../../../expressions/walk';
import { columnOf, columnsRead, namesOf, range } from '../exprs';
import { emitsRight, isVersioned, project, select, type Join, type Relation } from './relation';
import { estimateRows } from './row-estimates';

export function pushSemiJoins(written: Relation): Relation {
  const relation = { ...written, inputs: written.inputs.map(pushSemiJoins) };
  if (relation.kind !== 'join' || emitsRight(relation.joinType)) return relation;
  return movedDown(relation) ?? relation;
}

/** The semi join on another left input, whose columns stand at `place`. */
function onto(semi: Join, left: Relation, place: (index: number) => number): Join {
  const width = semi.columns.length;
  const move = (condition: Expr): Expr =>
    remapColumns(condition, (index) => (index < width ? place(index) : index - width + left.columns.length));
  return { ...semi, inputs: [left, semi.inputs[1]], columns: left.columns, conditions: semi.conditions.map(move) };
}

function movedDown(semi: Join): Relation | undefined {
  const [below] = semi.inputs;
  if (below.kind === 'project' && below.projection.every(({ kind }) => kind === 'column')) {
    const places = columnsRead(...below.projection);
    const moved = movedDown(onto(semi, below.inputs[0], (index) => places[index]));
    return moved && { ...below, inputs: [moved] };
  }
  if (below.kind !== 'join' || below.joinType !== 'inner') return undefined;
  const width = below.inputs[0].columns.length;
  const read = columnsRead(...semi.conditions).filter((index) => index < semi.columns.length);
  const sides = new Set(read.map((index) => Number(index >= width)));
  const [side] = sides;
  if (sides.size !== 1 || (below.asOf && side === 1)) return undefined;
  const lowered = onto(semi, below.inputs[side], (index) => index - side * width);
  if (estimateRows(lowered) >= estimateRows(below)) return undefined;
  const moved =
    below.asOf && !isVersioned(below) ? withClockAfter(lowered, below.asOf) : (movedDown(lowered) ?? lowered);
  return { ...below, inputs: below.inputs.with(side, moved) };
}

/** A look-up reads the clock as a row reaches it, so the semi join before it stores no processing time. */
function withClockAfter(semi: Join, asOf: Expr): Relation {
  const { columns, span } = semi;
  const kept = range(columns.length).filter((index) => !columnsRead(asOf).includes(index));
  const narrowed = onto(semi, select(semi.inputs[0], kept, span), (index) => kept.indexOf(index));
  const projection = columns.map((_, index) =>
    kept.includes(index) ? columnOf(narrowed.columns, kept.indexOf(index), span) : makeCall('PROCTIME', [], span),
  );
  return project(movedDown(narrowed) ?? narrowed, projection, namesOf(columns), span);
}
