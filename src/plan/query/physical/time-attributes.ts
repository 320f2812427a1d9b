import type { Expr } from '../../../expressions/expr';
import { rewriteExpr } from '../../../expressions/walk';
import { didYouMean } from '../../../sql/near-name';
import { quoteName } from '../../../sql/quote';
import { scriptFault, type FaultError } from '../../../values/fault';
import { bareTypeName } from '../../../values/type-names';
import { isTimestamp } from '../../../values/types';
import type { Column, TimeColumn } from '../../nodes';
import { argsOf, columnsRead, isCall } from '../exprs';

export type TimeKind = TimeColumn['time'];

/** The steps after which even Flink's type check sees an ordinary timestamp. */
export const LOST_BY = {
  batch: 'batch mode',
  cast: 'a CAST',
  expression: 'an expression',
  union: "the UNION ALL, whose first query's column is not one",
};

/** Flink checks types before it follows time attributes, and at that point takes this column for one. */
export function wasQuietlyLost({ lostBy }: Column): boolean {
  return lostBy !== undefined && !Object.values(LOST_BY).includes(lostBy);
}

/** What a quietly lost time attribute was. A step that Flink plans before it follows them still takes it for that. */
export function formerTimeOf(expr: Expr, columns: Column[]): TimeKind | undefined {
  if (expr.kind !== 'column' || !wasQuietlyLost(columns[expr.index])) return undefined;
  return columns[expr.index].wasRowtime ? 'rowtime' : 'proctime';
}

export function timeKindOf(expr: Expr, columns: Column[]): TimeKind | undefined {
  if (expr.kind === 'column') return columns[expr.index].time;
  return isCall(expr, 'PROCTIME') ? 'proctime' : undefined;
}

/** `needer` is the subject of the error message: "TUMBLE". */
export function requireTime(expr: Expr, columns: Column[], needer: string): TimeKind {
  const kind = timeKindOf(expr, columns);
  if (!kind) throw notATimeAttribute(expr, columns, needer);
  return kind;
}

export function notATimeAttribute(expr: Expr, columns: Column[], needer: string, advice = ''): FaultError {
  const attributes = columns.filter(({ time, name }) => time && !name.startsWith('EXPR$'));
  const usable = attributes.find(({ window }) => window?.role === 'time') ?? attributes.at(0);
  const near = usable && quoteName(usable.name);
  const message = `${needer} needs a time attribute, and ${whyNot(expr, columns)}${advice}${didYouMean(near)}`;
  return scriptFault('invalid', message, expr.span, near);
}

function whyNot(expr: Expr, columns: Column[]): string {
  if (expr.kind !== 'column') return 'a computed value is never one.';
  const { name, type, lostBy, window, timeHelper } = columns[expr.index];
  if (timeHelper)
    return `${name} is an ordinary timestamp. Of this window's times only ${timeHelper}(…) is a time attribute.`;
  if (window?.role === 'start' || window?.role === 'end') {
    return `${name} is an ordinary timestamp. Of a window's columns only window_time is a time attribute.`;
  }
  if (lostBy) return `${name} is no longer one: it became an ordinary timestamp in ${lostBy}.`;
  if (!isTimestamp(type)) return `${name} is of type ${bareTypeName(type)}.`;
  return `${name} is an ordinary timestamp: no WATERMARK is declared for it.`;
}

/** The column as a plain value, after a step that keeps neither time attributes nor windows. */
export function plainColumn({ name, type, time, lostBy, wasRowtime }: Column, step: string): Column {
  return time || lostBy
    ? { name, type, lostBy: lostBy ?? step, wasRowtime: wasRowtime ?? time === 'rowtime' }
    : { name, type };
}

export function withoutWindow(column: Column): Column {
  return column.window ? { ...column, window: undefined } : column;
}

/** The column that holds a value computed from others. */
export function computedColumn(name: string, value: Pick<Expr, 'type'>, from: Column[], step: string): Column {
  const source = isTimestamp(value.type) ? from.find(({ time, lostBy }) => time ?? lostBy) : undefined;
  return plainColumn({ ...source, name, type: value.type }, step);
}

export function columnsBehind(exprs: Expr[], columns: Column[]): Column[] {
  return columnsRead(...exprs).map((index) => columns[index]);
}

/** Ready to evaluate: processing time is read from the clock, and CURRENT_WATERMARK has a rowtime to ask about. */
export function asValue(expr: Expr, columns: Column[]): Expr {
  return rewriteExpr(expr, (part) => {
    if (timeKindOf(part, columns) === 'proctime') {
      return { kind: 'call', name: 'CURRENT_TIMESTAMP', args: [], type: part.type, span: part.span };
    }
    if (!isCall(part, 'CURRENT_WATERMARK')) return undefined;
    const [time] = argsOf(part);
    if (time.kind === 'column' && wasQuietlyLost(columns[time.index])) return undefined;
    if (requireTime(time, columns, 'CURRENT_WATERMARK') !== 'rowtime') {
      throw scriptFault('invalid', 'Processing time has no watermark. Name a column with a WATERMARK.', part.span);
    }
    return undefined;
  });
}
