import type { AttachedData, Scenario } from './scenario';

/** Replaces a table's rows. Arrival times and partitions that were listed row by row belonged to the old ones. */
export function attachData(scenario: Scenario, table: string, data: AttachedData): Scenario {
  const attached = { ...scenario, data: { ...scenario.data, [table]: data } };
  if (!scenario.feeds || !Object.hasOwn(scenario.feeds, table)) return attached;
  const feed = { ...scenario.feeds[table] };
  if (feed.arrival?.mode === 'explicit') delete feed.arrival;
  if (Array.isArray(feed.placement)) delete feed.placement;
  return { ...attached, feeds: { ...scenario.feeds, [table]: feed } };
}
