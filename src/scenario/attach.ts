import type { AttachedData, Feed, Scenario } from './scenario';

type RowPart = NonNullable<Feed['arrival'] | Feed['placement']>;

/** Replaces a table's rows. Whatever the feed listed row by row belonged to the old ones. */
export function attachData(scenario: Scenario, table: string, data: AttachedData): Scenario {
  const attached = { ...scenario, data: { ...scenario.data, [table]: data } };
  return withFeedPruned(attached, table, (part) => Array.isArray(part) || 'times' in part);
}

/** Takes a table's file away, and with it a feed's use of the file's columns and timestamps. */
export function detachData(scenario: Scenario, table: string): Scenario {
  const others = Object.entries(scenario.data ?? {}).filter(([name]) => name !== table);
  const detached = { ...scenario, data: others.length > 0 ? Object.fromEntries(others) : undefined };
  return withFeedPruned(detached, table, (part) => 'column' in part || ('mode' in part && part.mode === 'recorded'));
}

function withFeedPruned(scenario: Scenario, table: string, isOutdated: (part: RowPart) => boolean): Scenario {
  if (!scenario.feeds || !Object.hasOwn(scenario.feeds, table)) return scenario;
  const feed = { ...scenario.feeds[table] };
  if (feed.arrival && isOutdated(feed.arrival)) delete feed.arrival;
  if (feed.placement && isOutdated(feed.placement)) delete feed.placement;
  delete feed.timestamps;
  delete feed.changes;
  return { ...scenario, feeds: { ...scenario.feeds, [table]: feed } };
}
