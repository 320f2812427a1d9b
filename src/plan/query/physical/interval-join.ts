import { literal } from '../../../expressions/build';
import { constantValue } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { rewriteExpr } from '../../../expressions/walk';
import { scriptFault } from '../../../values/fault';
import { bareTypeName } from '../../../values/type-names';
import { isTimestamp } from '../../../values/types';
import type { Column, PlanNode } from '../../nodes';
import { comparisonOf } from '../comparisons';
import { columnOf, columnsRead } from '../exprs';
import { emitsRight, joinedColumns, type Join } from '../logical/relation';
import { nodeBase } from './calc';
import { joinSides, splitCondition } from './join-keys';
import { OperatorInput, requireInsertOnly } from './operator-input';
import { withoutWindow } from './time-attributes';

/** What one comparison says of `left time - right time`. */
interface TimeBound {
  condition: Expr;
  left: number;
  right: number;
  lower?: number;
  upper?: number;
}

/** A join whose condition bounds one side's time attribute by the other's, from both ends. */
export function chooseIntervalJoin(join: Join, leftSource: PlanNode, rightSource: PlanNode): PlanNode | undefined {
  if (!emitsRight(join.joinType)) return undefined;
  const written = [...leftSource.columns, ...rightSource.columns];
  const width = leftSource.columns.length;
  const bounds = join.conditions.flatMap((condition) => timeBoundOf(condition, written, width) ?? []);
  const lowers = bounds.flatMap((bound) => bound.lower ?? []);
  const uppers = bounds.flatMap((bound) => bound.upper ?? []);
  if (lowers.length !== 1 || uppers.length !== 1) return undefined;

  const [first] = bounds;
  checkTimes(written, first, join);
  for (const source of [leftSource, rightSource]) requireInsertOnly(source, 'An interval join', join.span);
  const [left, right] = [new OperatorInput(leftSource, 'harmless'), new OperatorInput(rightSource, 'harmless')];
  const leftTime = left.time(columnOf(leftSource.columns, first.left, join.span), 'An interval join');
  const rightTime = right.time(columnOf(rightSource.columns, first.right - width, join.span), 'An interval join');
  const others = join.conditions.filter((condition) => !bounds.some((bound) => bound.condition === condition));
  const { inputs, joining, restore } = joinSides(join, splitCondition(others, width), left, right);
  const columns = joinedColumns(inputs[0].columns, inputs[1].columns, join.joinType).map(withoutWindow);
  const base = nodeBase(inputs, columns, false, join.span);
  return restore({
    kind: 'interval-join',
    ...base,
    ...joining,
    leftTime,
    rightTime,
    lower: lowers[0],
    upper: uppers[0],
  });
}

function checkTimes(columns: Column[], bound: TimeBound, join: Join): void {
  const [left, right] = [columns[bound.left], columns[bound.right]];
  if (left.time === 'rowtime' && left.type.kind !== right.type.kind) {
    const types = `${left.name} is ${bareTypeName(left.type)} and ${right.name} is ${bareTypeName(right.type)}`;
    throw scriptFault(
      'invalid',
      `An interval join needs two time attributes of one type, but ${types}.`,
      bound.condition.span,
    );
  }
  const rowtime = columns.find(({ time }) => time === 'rowtime');
  if (left.time === 'proctime' && rowtime) {
    const message = `An interval join on processing time cannot pass on the event-time attribute ${rowtime.name}. CAST it to a plain timestamp first.`;
    throw scriptFault('invalid', message, join.span);
  }
}

function timeBoundOf(condition: Expr, columns: Column[], leftWidth: number): TimeBound | undefined {
  const comparison = comparisonOf(condition, (side) => columnsRead(side).some((index) => index < leftWidth));
  if (!comparison) return undefined;
  const { subject, operator, other } = comparison;
  const read = [columnsRead(subject), columnsRead(other)];
  if (read.some((indices) => indices.length !== 1)) return undefined;
  const [[left], [right]] = read;
  if (right < leftWidth || !columns[left].time || columns[left].time !== columns[right].time) return undefined;
  // Flink makes a join key of an equality between computed values.
  if (operator === '=' && (subject.kind !== 'column' || other.kind !== 'column')) return undefined;
  const [leftShift, rightShift] = [shiftOf(subject), shiftOf(other)];
  if (leftShift === undefined || rightShift === undefined) return undefined;
  const gap = rightShift - leftShift;
  const limits = {
    '=': { lower: gap, upper: gap },
    '<': { upper: gap - 1 },
    '<=': { upper: gap },
    '>': { lower: gap + 1 },
    '>=': { lower: gap },
  };
  return { condition, left, right, ...limits[operator] };
}

/** The expression's value when its time attribute is 0. */
function shiftOf(expr: Expr): number | undefined {
  const value = constantValue(
    rewriteExpr(expr, (part) => (part.kind === 'column' ? literal(0, part.type, part.span) : undefined)),
  );
  if (typeof value === 'bigint' && isTimestamp(expr.type)) return Number(value / 1_000_000n);
  return typeof value === 'number' ? value : undefined;
}
