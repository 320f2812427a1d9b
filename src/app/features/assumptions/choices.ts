/** What the user has chosen in place of what Tidemark would assume. */
import type { Assumption } from '../../../scenario/assumption';
import { withPreset, type SampledTable } from '../../../scenario/samples';
import { entryFor, upgraded, type Feed, type SamplePreset, type Scenario } from '../../../scenario/scenario';
import type { Rewrite } from '../../../worker/rewrites';
import { edit } from '../../session/editing';
import { runner } from '../../session/runner';
import { select } from '../../session/selection';
import { useApp, type AppState } from '../../session/state';

/** The table whose preset the one control shows: of those on screen, the one that the preset acts on. */
export function leadingSamples({ run, view, scenario, controls }: AppState): SampledTable | undefined {
  const samples = run?.samples ?? [];
  // A lesson's empty table is as its author meant it.
  if (scenario.lesson && !scenario.assume && samples.every(({ rows }) => rows === 0)) return undefined;
  const feeds = view?.trace.sources.map(
    ({ table }) => controls?.tables.find(({ name }) => name === table)?.feed ?? table,
  );
  const shown = samples.filter(({ table }) => feeds?.includes(table));
  return shown.find(({ leads }) => leads) ?? samples.find(({ leads }) => leads) ?? shown.at(0) ?? samples.at(0);
}

/** Whatever a feed lists row by row belonged to the old rows. */
function forNewRows({ arrival, placement, ...rest }: Feed): Feed {
  return {
    ...rest,
    ...(arrival?.mode !== 'explicit' && arrival && { arrival }),
    ...(!Array.isArray(placement) && placement && { placement }),
  };
}

/** For one table, or else for all. */
export function choosePreset(preset: SamplePreset, table?: string): void {
  const { scenario, run } = useApp.getState();
  const remade = table === undefined ? (run?.samples.map((each) => each.table) ?? []) : [table];
  const feeds = Object.entries(scenario.feeds ?? {}).map(([name, feed]): [string, Feed] => [
    name,
    remade.includes(name) ? forNewRows(feed) : feed,
  ]);
  select(null);
  edit({
    ...withPreset(upgraded(scenario), preset, table),
    ...(scenario.feeds && { feeds: Object.fromEntries(feeds) }),
  });
}

/** Resolves to the reason if the change is not taken. */
export async function attempt(rewrite: Rewrite): Promise<string | undefined> {
  let refusal: string | undefined;
  edit(rewrite, { onRefusal: (reason) => void (refusal = reason) });
  await runner.settled();
  return refusal;
}

/** Whether the assumption's value is the user's own. */
export function isGiven({ variables, assumed, standIns }: Scenario, { id, kind, subject }: Assumption): boolean {
  if (kind === 'variable') return entryFor(variables, subject) !== undefined;
  if (kind === 'function') return entryFor(standIns, subject.toLowerCase())?.returns !== undefined;
  return entryFor(assumed, id) !== undefined;
}

export function hasGivenValues({ variables, assumed, standIns }: Scenario): boolean {
  return Object.keys({ ...variables, ...assumed, ...standIns }).length > 0;
}

export function withoutGivenValues(scenario: Scenario): Scenario {
  return { ...scenario, variables: undefined, assumed: undefined, standIns: undefined };
}
