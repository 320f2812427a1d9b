import { limitError, LIMITS } from '../values/limits';

const ADVICE = 'This part of the query does far more work than it has records. Narrow it, or read fewer records.';
/** V8 hashes a longer text by its length alone. */
const LONGEST_HASHED = 16_383;

/**
 * Stops a run whose work grows much faster than its input, such as a join that compares every pair of rows. It counts
 * operations rather than seconds, so that a refusal is the same on every machine.
 */
export class WorkBudget {
  private readonly textsOfLength = new Map<number, number>();

  constructor(private left: number = LIMITS.work.most) {}

  spend(operations: number): void {
    if ((this.left -= operations) < 0) throw limitError('work', ADVICE);
  }

  /** For a text that goes into state, where a map may have to compare it with every other of its length. */
  spendOnHashing(length: number): void {
    if (length <= LONGEST_HASHED) return;
    const others = this.textsOfLength.get(length) ?? 0;
    this.textsOfLength.set(length, others + 1);
    this.spend(others * (length >> 8));
  }

  allowFor(records: number): void {
    this.left += records * LIMITS.workPerRecord.most;
  }
}
