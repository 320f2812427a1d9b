import type { Expression } from '../../sql/ast';
import type { AggregateCall } from '../expr';
import { NamedList } from '../named-list';
import { aggregateDefinition } from '../user-functions';
import { COLLECTING } from './collecting';
import type { AggregateDefinition } from './definition';
import { PICKING } from './picking';
import { STATISTICS } from './statistics';
import { SUMS } from './sums';

export const aggregates = new NamedList<AggregateDefinition>([...SUMS, ...PICKING, ...STATISTICS, ...COLLECTING]);

export function isAggregateName(name: string): boolean {
  return aggregates.has(name);
}

export function isAggregateCall(expression: Expression): boolean {
  if (expression.kind !== 'call') return false;
  return expression.user ? expression.user.kind === 'aggregate' : isAggregateName(expression.name);
}

export function aggregateOf({ name, user }: Pick<AggregateCall, 'name' | 'user'>): AggregateDefinition {
  return user ? aggregateDefinition(user) : aggregates.get(name);
}

/** Whether Flink can merge two of its states, as HOP, SESSION and two-phase plans need. */
export function canMerge(call: AggregateCall): boolean {
  return !aggregateOf(call).lacks?.includes('merge');
}

/** Whether Flink can take a row out again, as updating input and bounded OVER frames need. */
export function canRetract(call: AggregateCall): boolean {
  return !aggregateOf(call).lacks?.includes('retract');
}

/** Whether its state grows with its rows, even where none is retracted. */
export function keepsValues(call: AggregateCall): boolean {
  return call.distinct || aggregateOf(call).keepsValues === true;
}
