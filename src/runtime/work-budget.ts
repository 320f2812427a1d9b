import { limitError, LIMITS } from '../values/limits';

const ADVICE = 'This part of the query does far more work than it has records. Narrow it, or read fewer records.';

/**
 * Stops a run whose work grows much faster than its input, such as a join that compares every pair of rows. It counts
 * operations rather than seconds, so that a refusal is the same on every machine.
 */
export class WorkBudget {
  constructor(private left: number = LIMITS.work.most) {}

  spend(operations: number): void {
    if ((this.left -= operations) < 0) throw limitError('work', ADVICE);
  }

  allowFor(records: number): void {
    this.left += records * LIMITS.workPerRecord.most;
  }
}
