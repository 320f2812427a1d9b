import type { HoldId, Reporter } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import type { DiscardReason } from '../../trace/vocabulary';
import { keyOf } from '../../values/key';
import { newRow, type Row, type Value } from '../../values/value';

function sameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  return a.length === b.length && keyOf(a) === keyOf(b);
}

/** As Flink's change detection has it: NULL equals NULL, and NaN equals nothing. */
export function sameRow(first: Row, second: Row): boolean {
  for (let index = 0; index < first.length; index++) if (!sameValue(first[index], second[index])) return false;
  return true;
}

export function pick(row: Row, columns: readonly number[]): Row {
  const picked = newRow(columns.length);
  for (let index = 0; index < columns.length; index++) picked[index] = row[columns[index]];
  return picked;
}

/** `concat` is several times slower on rows this short. */
export function joinRows(first: Row, second: Row): Value[] {
  const row = newRow(first.length + second.length);
  for (let index = 0; index < first.length; index++) row[index] = first[index];
  for (let index = 0; index < second.length; index++) row[first.length + index] = second[index];
  return row;
}

export interface Traced {
  row: Row;
  origin: Origin;
}

export interface Timed extends Traced {
  time: number;
}

export const byTime = (a: Timed, b: Timed): number => a.time - b.time;

/** A row that an operator keeps, with the hold that shows it waiting. */
export interface Held extends Traced {
  hold: HoldId;
}

export function holdRow(report: Reporter, row: Row, origin: Origin, key: number, until: number): Held {
  return { row, origin, hold: report.hold(row, origin, key, until) };
}

export function discardHeld(report: Reporter, held: Held, reason: DiscardReason): void {
  report.release(held.hold);
  report.discard(held.origin, reason);
}
