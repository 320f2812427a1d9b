import { entryFor, type Feed, type Scenario } from '../../../scenario/scenario';
import { edit } from '../../session/editing';
import { useApp } from '../../session/state';

const NO_FEED: Feed = {};

export function useFeed(table: string): Feed {
  return useApp(({ scenario }) => feedIn(scenario, table));
}

export function changeFeed(table: string, change: Partial<Feed>): void {
  const { scenario } = useApp.getState();
  edit({ ...scenario, feeds: { ...scenario.feeds, [table]: { ...feedIn(scenario, table), ...change } } });
}

export function feedIn({ feeds }: Scenario, table: string): Feed {
  return entryFor(feeds, table) ?? NO_FEED;
}
