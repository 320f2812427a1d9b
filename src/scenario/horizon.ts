import type { Scenario } from './scenario';

/** How long a run's endless generators went on, and the rates of those that were slowed, by table name. */
export interface Pace {
  horizon?: number;
  slowed?: Record<string, number>;
}

/** An end or a horizon would stop the slowing of a generator, so its rate goes into its feed first. */
export function withRatesOf(scenario: Scenario, { slowed = {} }: Pace): Scenario {
  let { feeds } = scenario;
  for (const [table, rowsPerSecond] of Object.entries(slowed))
    feeds = { ...feeds, [table]: { ...feeds?.[table], rowsPerSecond } };
  return feeds ? { ...scenario, feeds } : scenario;
}

export function withHorizon(scenario: Scenario, pace: Pace, runFor: number | undefined): Scenario {
  return { ...(runFor === undefined ? scenario : withRatesOf(scenario, pace)), runFor };
}
