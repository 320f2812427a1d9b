import type { Reporter } from '../../runtime/operator';
import { NO_ORIGIN, type Origin } from '../../trace/trace';

/**
 * The origin of a sliding run of rows, at a few links a row however long the run. Links cannot be undone, so the older
 * rows are kept as a stack in which each entry stands for itself and all that are newer.
 */
export class OriginQueue {
  private readonly older: Origin[] = [];
  private readonly newer: Origin[] = [];
  private allNewer = NO_ORIGIN;

  constructor(private readonly report: Reporter) {}

  get size(): number {
    return this.older.length + this.newer.length;
  }

  push(origin: Origin): void {
    this.newer.push(origin);
    this.allNewer = this.report.combine(this.allNewer, origin);
  }

  shift(): void {
    if (this.older.length > 0) {
      this.older.pop();
      return;
    }
    let rest = NO_ORIGIN;
    while (this.newer.length > 1) this.older.push((rest = this.report.combine(this.newer.pop() ?? NO_ORIGIN, rest)));
    this.newer.pop();
    this.allNewer = NO_ORIGIN;
  }

  origin(): Origin {
    return this.report.combine(this.older.at(-1) ?? NO_ORIGIN, this.allNewer);
  }
}
