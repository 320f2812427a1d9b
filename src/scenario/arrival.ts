import { entryFor, type Arrival, type Scenario } from './scenario';

/** The nearest thing to a replay for rows without arrival times. Their order, and so their disorder, stays. */
export const PACED_BY_EVENT_TIME: Arrival = { mode: 'live', maxLag: 0, keepOrder: true };

export function arrivalOf({ feeds }: Scenario, table: string): Arrival {
  return entryFor(feeds, table)?.arrival ?? { mode: 'backlog' };
}

export function withTableArrival(scenario: Scenario, table: string, arrival: Arrival): Scenario {
  return { ...scenario, feeds: { ...scenario.feeds, [table]: { ...entryFor(scenario.feeds, table), arrival } } };
}
