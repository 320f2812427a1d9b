import type { TimeColumn } from '../../plan/nodes';
import type { OperatorContext } from '../../runtime/operator';
import { UnplacedError } from '../../values/fault';
import { millisOf } from '../../values/timestamp';
import type { Row } from '../../values/value';

/** Most of Flink's operators do not look for NULL, and so read it as the first millisecond of 1970. */
export function rowtimeOf(row: Row, column: number): number {
  const time = row[column] as number | bigint | null;
  // Only batch mode takes a timestamp that is finer than milliseconds.
  return typeof time === 'bigint' ? millisOf(time) : (time ?? 0);
}

/** For aggregates over a window function, which fail on a NULL time. */
export function requiredRowtimeOf(row: Row, column: number): number {
  const time = row[column] as number | null;
  if (time !== null) return time;
  throw new UnplacedError('A row has a NULL event time, which fails a window. Give it a time, or filter it out first.');
}

/** A row's event time, or the wall clock as it arrives. */
export function timeReader(column: TimeColumn, context: OperatorContext, read = rowtimeOf): (row: Row) => number {
  if (column.time !== 'rowtime') return () => context.surroundings.now();
  const { index } = column;
  return (row) => {
    const time = row[index];
    return typeof time === 'number' ? time : read(row, index);
  };
}
