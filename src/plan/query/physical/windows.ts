import type { Expr } from '../../../expressions/expr';
import { formatDuration } from '../../../values/duration';
import { placed, type Span } from '../../../values/fault';
import { limitError, LIMITS } from '../../../values/limits';
import type { Field } from '../../../values/types';
import type { AttachedWindow, Column, PlanNode, WindowMark, WindowShape } from '../../nodes';
import type { WindowTable } from '../logical/relation';
import { nodeBase } from './calc';
import { OperatorInput } from './operator-input';
import { withoutWindow } from './time-attributes';

export function chooseWindowTable(relation: WindowTable, source: PlanNode): PlanNode {
  checkWindowsPerRecord(relation.shape, relation.span);
  const input = new OperatorInput(source, 'harmless');
  const timeColumn = input.time(relation.time, relation.shape.kind.toUpperCase());
  const partitionBy = input.keys(relation.partitionBy);
  const shape = withPartition(relation.shape, partitionBy);
  const from = input.node();
  const mark = { shape, time: timeColumn.time, timeType: from.columns[timeColumn.index].type };
  const passed = from.columns.map((column, index): Column =>
    partitionBy.includes(index) ? { ...column, window: { ...mark, role: 'key' } } : withoutWindow(column),
  );
  const columns = [...passed, ...windowColumns(relation.columns.slice(-3), mark)];
  const base = nodeBase([from], columns, from.updating, relation.span);
  return input.restore({ kind: 'window-table', ...base, shape, timeColumn, carries: relation.carries }, relation);
}

export function checkWindowsPerRecord(shape: WindowShape, span: Span): void {
  if (shape.kind !== 'hop' && shape.kind !== 'cumulate') return;
  const [name, stride] = shape.kind === 'hop' ? ['slide', shape.slide] : ['step', shape.step];
  if (shape.size / stride <= LIMITS.windowsPerRecord.most) return;
  const advice = `Lengthen the ${name} (${formatDuration(stride)}) or shorten the size (${formatDuration(shape.size)}).`;
  throw placed(limitError('windowsPerRecord', advice), span);
}

export function withPartition(shape: WindowShape, partitionBy: number[]): WindowShape {
  return shape.kind === 'session' ? { ...shape, partitionBy } : shape;
}

export function windowColumns([start, end, time]: Field[], mark: Omit<WindowMark, 'role'>): Column[] {
  return [
    { ...start, window: { ...mark, role: 'start' } },
    { ...end, window: { ...mark, role: 'end' } },
    { ...time, time: mark.time, window: { ...mark, role: 'time' } },
  ];
}

export function roleOf(expr: Expr, columns: Column[]): WindowMark['role'] | undefined {
  return expr.kind === 'column' ? columns[expr.index].window?.role : undefined;
}

export function isWindowColumn(expr: Expr, columns: Column[]): boolean {
  const role = roleOf(expr, columns);
  return role !== undefined && role !== 'key';
}

export interface KeyedWindow {
  mark: WindowMark;
  start: Expr;
  end: Expr;
  /** The keys that are not the window's own columns. */
  otherKeys: Expr[];
}

/** Keys that hold both a window's start and its end make a windowed operator. */
export function windowAmong(keys: Expr[], columns: Column[]): KeyedWindow | undefined {
  const start = keys.find((key) => roleOf(key, columns) === 'start');
  const end = keys.find((key) => roleOf(key, columns) === 'end');
  const mark = start?.kind === 'column' ? columns[start.index].window : undefined;
  if (!start || !end || !mark) return undefined;
  return { mark, start, end, otherKeys: keys.filter((key) => !isWindowColumn(key, columns)) };
}

export function attach({ mark, ...bounds }: KeyedWindow, input: OperatorInput): AttachedWindow {
  const [start, end] = input.keys([bounds.start, bounds.end]);
  const zoned = mark.timeType.kind === 'TIMESTAMP_LTZ';
  return { shape: withPartition(mark.shape, []), start, end, time: mark.time, zoned };
}
