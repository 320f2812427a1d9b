import type { Outcome } from './outcome';

/** Does the work once for each outcome and table. The answers go when the outcome does. */
export function remembered<T>(work: (outcome: Outcome, table: string) => T): (outcome: Outcome, table: string) => T {
  const known = new WeakMap<Outcome, Map<string, T>>();
  return (outcome, table) => {
    const byTable = known.get(outcome) ?? new Map<string, T>();
    if (!byTable.has(table)) known.set(outcome, byTable.set(table, work(outcome, table)));
    return byTable.get(table) as T;
  };
}
