import { useShallow } from 'zustand/react/shallow';
import type { Override } from '../../controls/overrides';
import { entryFor, type Feed, type Scenario } from '../../scenario/scenario';
import { NONE } from '../../trace/trace';
import { ask } from './answers';
import { samplesOf } from './assumptions';
import { edit } from './editing';
import { useApp, type AppState } from './state';

const NO_FEED: Feed = {};

export function useFeed(table: string): Feed {
  return useApp(useShallow((state) => feedInForce(state, table)));
}

/** Sample rows bring a feed of their own, for all that the scenario's leaves unsaid. */
function feedInForce({ run, scenario }: Pick<AppState, 'run' | 'scenario'>, table: string): Feed {
  return { ...samplesOf({ run }, table)?.feed, ...feedIn(scenario, table) };
}

export function changeFeed(table: string, change: Partial<Feed>): void {
  const { scenario } = useApp.getState();
  edit({ ...scenario, feeds: { ...scenario.feeds, [table]: { ...feedIn(scenario, table), ...change } } });
}

/** Lets the script have its way. */
export function dropOverride({ feed, yielding }: Override): void {
  const { scenario } = useApp.getState();
  const others = Object.entries(scenario.feeds ?? {}).filter(([name]) => name !== feed);
  edit({ ...scenario, feeds: { ...Object.fromEntries(others), ...(yielding && { [feed]: yielding }) } });
}

export function feedIn({ feeds }: Scenario, table: string): Feed {
  return entryFor(feeds, table) ?? NO_FEED;
}

/** The key of a source's table in the scenario's feeds. */
export function feedNameOf(table: string): string {
  return useApp.getState().controls?.tables.find(({ name }) => name === table)?.feed ?? table;
}

/** When each row of a source on screen is due: the list with which its arrival can become explicit and stay the same. */
export async function dueTimes(source: number): Promise<number[] | undefined> {
  const { view } = useApp.getState();
  const records = await ask('recordsByRow', source);
  if (!view || !records) return undefined;
  const { trace } = view;
  const { arrival = { mode: 'backlog' } } = feedInForce(view, feedNameOf(trace.sources[source].table));
  let last = 0;
  return Array.from(records, (record, row) => {
    // The feed knows better than the trace, where a pause has put rows off.
    if (arrival.mode === 'backlog') return 0;
    if (arrival.mode === 'paced') return row * arrival.gap;
    if (arrival.mode === 'explicit') return arrival.times[row] ?? arrival.times.at(-1) ?? 0;
    return (last = record === NONE ? last : trace.steps.clock[trace.records.step[record]]);
  });
}
