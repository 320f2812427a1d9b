import type { ImportPlan } from '../../../formats/plan-import';
import { attachData, detachData } from '../../../scenario/attach';
import { SCENARIO_VERSION, type AttachedData } from '../../../scenario/scenario';
import { edit, openScenario } from '../../session/editing';
import { opensOnOverview } from '../../session/long-runs';
import { play, seek } from '../../session/playback';
import { runner } from '../../session/runner';
import { useApp } from '../../session/state';

/** Opens the file as a new scenario or puts it in its table, and plays it, or shows a long one's drops and profile. It leaves the table `from`. */
export async function applyImport(
  { table, script, feed }: ImportPlan,
  data: AttachedData,
  from?: string,
): Promise<void> {
  const isNew = script !== undefined;
  const current = useApp.getState().scenario;
  const base = isNew
    ? ({ version: SCENARIO_VERSION, title: data.name, script } as const)
    : detachData(current, from ?? table);
  const scenario = attachData(base, table, data);
  if (Object.keys(feed).length > 0) {
    scenario.feeds = { ...scenario.feeds, [table]: { ...scenario.feeds?.[table], ...feed } };
  }
  if (isNew) openScenario(scenario);
  else edit(scenario);
  seek(0);
  await runner.settled();
  const { view } = useApp.getState();
  if (view?.scenario !== scenario) return;
  if (opensOnOverview(view)) useApp.setState({ rightTab: 'profile' });
  if (opensOnOverview(view) || matchMedia('(prefers-reduced-motion: reduce)').matches) seek('end');
  else play();
}
