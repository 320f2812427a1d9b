import type { AggregateCall } from '../expr';
import { COLLECTING } from './collecting';
import type { AggregateDefinition } from './definition';
import { PICKING } from './picking';
import { STATISTICS } from './statistics';
import { SUMS } from './sums';

export const AGGREGATES: AggregateDefinition[] = [...SUMS, ...PICKING, ...STATISTICS, ...COLLECTING];

const BY_NAME = new Map(
  AGGREGATES.flatMap((definition) =>
    [definition.name, ...(definition.aliases ?? [])].map((name) => [name, definition]),
  ),
);

export function isAggregateName(name: string): boolean {
  return BY_NAME.has(name);
}

export function aggregateOf(name: string): AggregateDefinition {
  const definition = BY_NAME.get(name);
  if (!definition) throw new Error(`${name} is not in the aggregate registry.`);
  return definition;
}

/** Whether Flink can merge two of its states, as HOP, SESSION and two-phase plans need. */
export function canMerge(call: AggregateCall): boolean {
  return !aggregateOf(call.name).lacks?.includes('merge');
}

/** Whether Flink can take a row out again, as updating input and bounded OVER frames need. */
export function canRetract(call: AggregateCall): boolean {
  return !aggregateOf(call.name).lacks?.includes('retract');
}
