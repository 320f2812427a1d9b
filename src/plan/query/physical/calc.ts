import { literal } from '../../../expressions/build';
import { isDeterministic } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import type { Span } from '../../../values/fault';
import type { CalcNode, Column, PlanNode } from '../../nodes';
import {
  allColumns,
  columnOf,
  columnsRead,
  conjunction,
  conjuncts,
  inline,
  inlinesSmall,
  isCall,
  namesOf,
} from '../exprs';
import { asValue, columnsBehind, computedColumn, LOST_BY } from './time-attributes';

/** What every node has. Whether it sends -U is settled later, from the sinks upwards. */
export function nodeBase(
  inputs: PlanNode[],
  columns: Column[],
  updating: boolean,
  span: Span,
): Pick<PlanNode, 'inputs' | 'columns' | 'updating' | 'updateBefore' | 'span'> {
  return { inputs, columns, updating, updateBefore: updating, span };
}

/** A projection and filter over `input`: merged into a calc that is already there, and no node if it does nothing. */
export function calc(input: PlanNode, exprs: Expr[], names: string[], span: Span, condition?: Expr): PlanNode {
  const columns = exprs.map((expr, index) => columnFor(expr, names[index], input.columns));
  const projection = exprs.map((expr) => {
    if (isCall(expr, 'PROCTIME')) return literal(null, expr.type, expr.span);
    return expr.kind === 'column' ? expr : asValue(expr, input.columns);
  });
  const filter = condition && asValue(condition, input.columns);
  const node = merged({ kind: 'calc', ...nodeBase([input], columns, input.updating, span), projection, filter });
  const [source] = node.inputs;
  if (!changesNothing(node)) return node;
  return source.kind === 'scan' ? source : { ...source, columns };
}

export function selectColumns(input: PlanNode, indices: number[], names: string[], span: Span): PlanNode {
  const projection = indices.map((index) => columnOf(input.columns, index, span));
  return calc(input, projection, names, span);
}

export function filtered(input: PlanNode, condition: Expr | undefined, span: Span): PlanNode {
  return condition ? calc(input, allColumns(input.columns, span), namesOf(input.columns), span, condition) : input;
}

/** Gives processing-time columns the clock's value, for a step that stores or emits them. */
export function withClockRead(input: PlanNode, step: string, where: (index: number) => boolean = () => true): PlanNode {
  const reads = (index: number): boolean => input.columns[index].time === 'proctime' && where(index);
  const all = allColumns(input.columns, input.span);
  if (!all.some(({ index }) => reads(index))) return input;
  const projection = all.map((column) => (reads(column.index) ? asValue(column, input.columns) : column));
  const node = calc(input, projection, namesOf(input.columns), input.span);
  return {
    ...node,
    columns: node.columns.map((column, index) => (reads(index) ? { ...column, lostBy: step } : column)),
  };
}

/** Empties processing-time cells, for a step that compares rows: the time at which a row was read is no part of it. */
export function withoutClock(input: PlanNode): PlanNode {
  const { columns, span } = input;
  const projection = allColumns(columns, span).map((column) =>
    columns[column.index].time === 'proctime' ? makeCall('PROCTIME', [], span) : column,
  );
  return calc(input, projection, namesOf(columns), span);
}

function columnFor(expr: Expr, name: string, columns: Column[]): Column {
  if (expr.kind === 'column') return { ...columns[expr.index], name };
  if (isCall(expr, 'PROCTIME')) return { name, type: expr.type, time: 'proctime' };
  const other = isCall(expr, '+', '-', 'FLOOR', 'CEIL') ? 'date arithmetic' : LOST_BY.expression;
  const step = isCall(expr, 'CAST') ? LOST_BY.cast : other;
  const column = computedColumn(name, expr, columnsBehind([expr], columns), step);
  return column.lostBy && step === LOST_BY.cast ? { ...column, lostBy: step } : column;
}

function changesNothing({ filter, projection, inputs }: CalcNode): boolean {
  const inPlace = projection.every((expr, index) => expr.kind === 'column' && expr.index === index);
  return !filter && inPlace && projection.length === inputs[0].columns.length;
}

function merged(top: CalcNode): CalcNode {
  const [bottom] = top.inputs;
  if (bottom.kind !== 'calc') return top;
  const exprs = [...top.projection, ...conjuncts(top.filter)];
  const read = columnsRead(...exprs);
  const repeated = read.filter((index, at) => read.indexOf(index) !== at);
  const rollsTwice = repeated.some((index) => !isDeterministic(bottom.projection[index]));
  if (rollsTwice || !inlinesSmall(exprs, bottom.projection)) return top;
  const conditions = conjuncts(top.filter).map((condition) => inline(condition, bottom.projection));
  return {
    ...top,
    inputs: bottom.inputs,
    projection: top.projection.map((expr) => inline(expr, bottom.projection)),
    filter: conjunction([...conjuncts(bottom.filter), ...conditions]),
  };
}
