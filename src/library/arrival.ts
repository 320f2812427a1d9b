import { planScenario } from '../assume/analyse-scenario';
import { arrivalOf, PACED_BY_EVENT_TIME, withTableArrival } from '../scenario/arrival';
import type { Arrival, Scenario } from '../scenario/scenario';
import type { ArrivalChoice } from './types';

export const ARRIVAL_ADVICE = 'Give recorded, backlog, live, or column:NAME.';
const NO_ROWS = 'No table has rows from a file or an INSERT, so --arrival has nothing to set.';

export function isArrivalChoice(value: unknown): value is ArrivalChoice {
  return typeof value === 'string' && /^(recorded|backlog|live|column:.+)$/s.test(value);
}

function arrivalFor(choice: ArrivalChoice): Arrival {
  if (choice === 'recorded' || choice === 'backlog') return { mode: choice };
  return choice === 'live' ? PACED_BY_EVENT_TIME : { mode: 'column', column: choice.slice('column:'.length) };
}

/** Sets it for the tables that have a file or, where none has, for those with `INSERT … VALUES`. Throws a FaultError. */
export async function withArrival(scenario: Scenario, choice: ArrivalChoice, notices: string[]): Promise<Scenario> {
  let tables = Object.keys(scenario.data ?? {});
  if (tables.length === 0) {
    const { inserts, topics } = (await planScenario(scenario)).program;
    tables = inserts.map(({ table }) => topics[table.topic].name);
  }
  if (tables.length === 0) notices.push(NO_ROWS);
  return tables.reduce((changed, table) => withTableArrival(changed, table, arrivalFor(choice)), scenario);
}

/** Replays each file that would be a backlog by its record timestamps. One without any stays a backlog. */
export function withRecordedTimes(scenario: Scenario): Scenario {
  return Object.keys(scenario.data ?? {})
    .filter((table) => arrivalOf(scenario, table).mode === 'backlog')
    .reduce((changed, table) => withTableArrival(changed, table, { mode: 'recorded' }), scenario);
}
