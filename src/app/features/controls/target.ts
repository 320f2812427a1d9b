import { useMemo } from 'react';
import type { Controls, TableControls } from '../../../scenario/controls';
import type { SourceInfo, Trace } from '../../../trace/trace';
import { useApp, type View } from '../../session/state';

/** A table that the controls can work on. */
export interface Target {
  name: string;
  /** Its key in the scenario's feeds. */
  feed: string;
  /** Unset if it has no watermark. */
  controls?: TableControls;
  /** A job's reading of it: the job on screen, if that reads it. */
  read?: { trace: Trace; source: number; info: SourceInfo };
}

/** Most relevant first: a declared watermark counts for more than being read by the job on screen. */
function targetsOf(controls: Controls | undefined, view: View | undefined, outdated: boolean): Target[] {
  const traces = view ? [view.trace, ...view.run.jobs.map(({ trace }) => trace)] : [];
  const readings = traces.flatMap((trace) => trace.sources.map((info, source) => ({ trace, source, info })));
  const tables = controls?.tables ?? [];
  // The picture's tables may be gone from a script that has not run.
  const pictured = view && !(outdated && tables.length > 0) ? view.trace.sources : [];
  const names = new Set([...tables.map(({ name }) => name), ...pictured.map(({ table }) => table)]);
  const targets = [...names].map((name): Target => {
    const own = tables.find((table) => table.name === name);
    return { name, feed: own?.feed ?? name, controls: own, read: readings.find(({ info }) => info.table === name) };
  });
  const relevance = ({ controls, read }: Target): number =>
    (controls?.spans.delay.length ? 2 : 0) + (read && read.trace === view?.trace ? 1 : 0);
  return targets.filter((target) => relevance(target) > 0).sort((a, b) => relevance(b) - relevance(a));
}

export function useTargets(): { targets: Target[]; target?: Target } {
  const controls = useApp((state) => state.controls);
  const view = useApp((state) => state.view);
  const picked = useApp((state) => state.table);
  const outdated = useApp(
    ({ fault, stopped, controlsScript }) => !!(fault ?? stopped) && controlsScript !== view?.scenario.script,
  );
  const targets = useMemo(() => targetsOf(controls, view, outdated), [controls, view, outdated]);
  return { targets, target: targets.find(({ name }) => name === picked) ?? targets[0] };
}
