import { NONE } from '../../../trace/trace';
import { ask } from '../../session/answers';
import { useApp } from '../../session/state';
import { feedIn } from '../controls/feeds';

/** The key of a source's table in the scenario's feeds. */
export function feedNameOf(table: string): string {
  return useApp.getState().controls?.tables.find(({ name }) => name === table)?.feed ?? table;
}

/** When each row of a source on screen is due: the list with which its arrival can become explicit and stay the same. */
export async function dueTimes(source: number): Promise<number[] | undefined> {
  const { view } = useApp.getState();
  const records = await ask('recordsByRow', source);
  if (!view || !records) return undefined;
  const { trace, scenario } = view;
  const { arrival = { mode: 'backlog' } } = feedIn(scenario, feedNameOf(trace.sources[source].table));
  let last = 0;
  return Array.from(records, (record, row) => {
    // The feed knows better than the trace, where a pause has put rows off.
    if (arrival.mode === 'backlog') return 0;
    if (arrival.mode === 'paced') return row * arrival.gap;
    if (arrival.mode === 'explicit') return arrival.times[row] ?? arrival.times.at(-1) ?? 0;
    return (last = record === NONE ? last : trace.steps.clock[trace.records.step[record]]);
  });
}
