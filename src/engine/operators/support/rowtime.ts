import type { TimeColumn } from '../../../plan/nodes';
import { UnplacedError } from '../../../values/fault';
import type { Row } from '../../../values/value';
import type { OperatorContext } from '../../operator';

export function rowtimeOf(row: Row, column: number): number {
  const time = row[column];
  if (time === null) {
    throw new UnplacedError(
      'A row has a NULL event time, which fails the job. Give it a time, or filter it out first.',
    );
  }
  return time as number;
}

/** A row's event time, or the wall clock as it arrives. */
export function timeReader({ index, time }: TimeColumn, context: OperatorContext): (row: Row) => number {
  return time === 'rowtime' ? (row) => rowtimeOf(row, index) : () => context.surroundings.now();
}
