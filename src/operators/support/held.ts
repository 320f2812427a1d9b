import type { HoldId, Reporter } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import type { DiscardReason } from '../../trace/vocabulary';
import type { Row } from '../../values/value';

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
