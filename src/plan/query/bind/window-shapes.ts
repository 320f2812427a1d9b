/** What the window functions, the windows in GROUP BY, frames and patterns ask of their times and durations. */
import { constantValue } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { formatDuration } from '../../../values/duration';
import { scriptFault, type Span } from '../../../values/fault';
import { bareTypeName } from '../../../values/type-names';
import { isTimestamp } from '../../../values/types';
import type { WindowShape } from '../../nodes';

export function checkTimestamp({ type, span }: Expr, window: string): void {
  if (isTimestamp(type)) return;
  const message = `${window} needs a timestamp, not ${bareTypeName(type)}. Make one in a computed column of the table, and declare a WATERMARK for it.`;
  throw scriptFault('invalid', message, span);
}

/** A constant day-time interval, in milliseconds. */
export function fixedDuration(expr: Expr, what: string, least = 1): number {
  if (expr.type.kind === 'INTERVAL_YEAR_MONTH') {
    throw scriptFault('invalid', `The ${what} cannot be in months or years, whose length varies. Use days.`, expr.span);
  }
  const value = expr.type.kind === 'INTERVAL_DAY_TIME' ? constantValue(expr) : undefined;
  if (typeof value !== 'number') {
    throw scriptFault('invalid', `The ${what} must be a fixed interval, such as INTERVAL '5' MINUTE.`, expr.span);
  }
  if (value < least) throw scriptFault('invalid', `The ${what} must be above 0.`, expr.span);
  return value;
}

/** The durations are in the order in which they are written. */
export function shapeOf(name: string, [first, second = 0, third = 0]: number[], span: Span): WindowShape {
  if (name === 'SESSION') return { kind: 'session', gap: first, partitionBy: [] };
  if (name === 'HOP') return { kind: 'hop', slide: first, size: second, offset: third };
  if (name === 'TUMBLE') {
    if (Math.abs(second) < first) return { kind: 'tumble', size: first, offset: second };
    const message = `The offset (${formatDuration(second)}) must be shorter than the window (${formatDuration(first)}).`;
    throw scriptFault('invalid', message, span);
  }
  if (second % first === 0) return { kind: 'cumulate', step: first, size: second, offset: third };
  const message = `CUMULATE's size (${formatDuration(second)}) must be a whole multiple of its step (${formatDuration(first)}). The step is written first.`;
  throw scriptFault('invalid', message, span);
}
