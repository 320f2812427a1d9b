import { keyOf, type Key } from '../../values/key';
import type { Value } from '../../values/value';

/** How often each value occurs, in the order of first occurrence. A count is negative while retractions lead. */
export class Tally {
  private readonly entries = new Map<Key, { value: Value; count: number }>();

  /** Returns the count before the change. */
  change(value: Value, by: number): number {
    const key = keyOf(value);
    const entry = this.entries.get(key);
    if (!entry) {
      this.entries.set(key, { value, count: by });
      return 0;
    }
    entry.count += by;
    if (entry.count === 0) this.entries.delete(key);
    return entry.count - by;
  }

  countOf(value: Value): number {
    return this.entries.get(keyOf(value))?.count ?? 0;
  }

  all(): Iterable<{ value: Value; count: number }> {
    return this.entries.values();
  }

  merge(other: Tally): void {
    for (const { value, count } of other.all()) this.change(value, count);
  }
}
