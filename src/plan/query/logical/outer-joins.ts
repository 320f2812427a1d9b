import { literal } from '../../../expressions/build';
import { constantValue } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import type { JoinType } from '../../nodes';
import { argsOf, columnOf, columnsRead, conjuncts, isCall, namesOf } from '../exprs';
import { includesAll } from '../keys';
import { emitsRight, padsLeft, padsRight, project, type Join, type Relation } from './relation';
import { uniqueKeys } from './unique-keys';

/** The join's type, once conditions above it have ruled out the rows that it would pad. */
export function narrowedJoinType({ joinType, inputs }: Join, conditions: Expr[]): JoinType {
  if (!emitsRight(joinType)) return joinType;
  const width = inputs[0].columns.length;
  const leftPadded = padsLeft(joinType) && !rejectNulls(conditions, (index) => index < width);
  const rightPadded = padsRight(joinType) && !rejectNulls(conditions, (index) => index >= width);
  if (leftPadded) return rightPadded ? 'full' : 'right';
  return rightPadded ? 'left' : 'inner';
}

/** The conditions cannot all be true while those columns are NULL. */
function rejectNulls(conditions: Expr[], isNull: (index: number) => boolean): boolean {
  return conditions.some((condition) => !isPartOfRange(condition, conditions) && rejectsNulls(condition, isNull));
}

function rejectsNulls(condition: Expr, isNull: (index: number) => boolean): boolean {
  const args = argsOf(condition);
  if (isCall(condition, 'AND')) return rejectNulls(conjuncts(condition), isNull);
  if (isCall(condition, 'OR')) return args.every((arg) => !isPartOfRange(arg, args) && rejectsNulls(arg, isNull));
  return givesNull(isCall(condition, 'IS NOT NULL', 'IS TRUE') ? args[0] : condition, isNull);
}

/** Flink merges several comparisons of one column with constants, as in IN and BETWEEN, and then cannot see into them. */
function isPartOfRange(condition: Expr, neighbours: Expr[]): boolean {
  const column = comparedColumn(condition);
  return column !== undefined && neighbours.some((other) => other !== condition && comparedColumn(other) === column);
}

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='];

function comparedColumn(condition: Expr): number | undefined {
  if (
    !isCall(condition, ...COMPARISONS) ||
    !argsOf(condition).some((side) => side.kind !== 'column' && constantValue(side) !== undefined)
  )
    return undefined;
  return argsOf(condition).find((side) => side.kind === 'column')?.index;
}

/** The operators that Flink knows to give NULL for a NULL. It assumes nothing about other functions. */
const NULL_FOR_NULL = [...COMPARISONS, ...'+ - * / NOT CAST LIKE TRIM FLOOR CEIL EXTRACT TIMESTAMPADD'.split(' ')];

function givesNull(expr: Expr, isNull: (index: number) => boolean): boolean {
  if (expr.kind !== 'call') return expr.kind === 'column' && isNull(expr.index);
  if (isCall(expr, 'AND', 'OR'))
    return expr.args.every((arg) => !isPartOfRange(arg, expr.args) && givesNull(arg, isNull));
  return NULL_FOR_NULL.includes(expr.name) && expr.args.some((arg) => givesNull(arg, isNull));
}

/**
 * The preserved side of an outer join, when `needed` holds none of the other's columns and either each row has one
 * partner at most or the reader `ignoresRepeats`.
 */
function sufficientSide(join: Join, needed: number[], ignoresRepeats: boolean): 0 | 1 | undefined {
  if ((join.asOf && !ignoresRepeats) || (join.joinType !== 'left' && join.joinType !== 'right')) return undefined;
  const kept = join.joinType === 'left' ? 0 : 1;
  const width = join.inputs[0].columns.length;
  const isKept = (index: number): boolean => index < width === (kept === 0);
  if (!needed.every(isKept)) return undefined;
  const equated = join.conditions.flatMap((condition) => {
    const sides = isCall(condition, '=', 'IS NOT DISTINCT FROM')
      ? argsOf(condition).flatMap((side) => (side.kind === 'column' ? [side.index] : []))
      : [];
    return sides.length === 2 && sides.filter(isKept).length === 1 ? sides.filter((index) => !isKept(index)) : [];
  });
  const otherKeys = equated.map((index) => (kept === 0 ? index - width : index));
  return ignoresRepeats || uniqueKeys(join.inputs[1 - kept], false).some((key) => includesAll(otherKeys, key))
    ? kept
    : undefined;
}

/**
 * An outer join only repeats its preserved side's rows, which DISTINCT does not notice. Flink sees that only if nothing
 * that is `read` is computed.
 */
export function withoutOuterJoin(relation: Relation, read: Expr[]): Relation {
  if (read.some(({ kind }) => kind === 'call')) return relation;
  const needed = columnsRead(...read);
  if (relation.kind === 'project') {
    const exprs = needed.map((index) => relation.projection[index]);
    return { ...relation, inputs: [withoutOuterJoin(relation.inputs[0], exprs)] };
  }
  return relation.kind === 'join' ? (preservedSide(relation, needed, true) ?? relation) : relation;
}

/** In place of the join, with NULL for the columns that are not needed. */
export function preservedSide(join: Join, needed: number[], ignoresRepeats: boolean): Relation | undefined {
  const side = sufficientSide(join, needed, ignoresRepeats);
  if (side === undefined) return undefined;
  const { columns, inputs, span } = join;
  const shift = side * inputs[0].columns.length;
  const projection = columns.map(({ type }, index) =>
    needed.includes(index) ? columnOf(inputs[side].columns, index - shift, span) : literal(null, type, span),
  );
  return project(inputs[side], projection, namesOf(columns), span);
}
