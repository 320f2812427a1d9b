import type { AggregateCall } from '../expr';
import { NamedList } from '../named-list';
import type { AggregateDefinition } from './definition';
import { PICKING } from './picking';
import { SUMS } from './sums';

/** What the first picture can need. `loadLibrariesFor` adds the rest, from all-functions.ts. */
export const aggregates = new NamedList<AggregateDefinition>([...SUMS, ...PICKING]);

export function isAggregateName(name: string): boolean {
  return aggregates.has(name);
}

export function aggregateOf(name: string): AggregateDefinition {
  return aggregates.get(name);
}

/** Whether Flink can merge two of its states, as HOP, SESSION and two-phase plans need. */
export function canMerge(call: AggregateCall): boolean {
  return !aggregateOf(call.name).lacks?.includes('merge');
}

/** Whether Flink can take a row out again, as updating input and bounded OVER frames need. */
export function canRetract(call: AggregateCall): boolean {
  return !aggregateOf(call.name).lacks?.includes('retract');
}
