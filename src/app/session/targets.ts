import { useMemo } from 'react';
import type { Controls, TableControls } from '../../controls/controls';
import type { SourceInfo, Trace } from '../../trace/trace';
import { useApp, type AppState, type View } from './state';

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

function isOutdated({ fault, stopped, controlsScript, view }: AppState): boolean {
  return !!(fault ?? stopped) && controlsScript !== view?.scenario.script;
}

function shownAmong(targets: Target[], picked: string | undefined): Target | undefined {
  return targets.find(({ name }) => name === picked) ?? targets.at(0);
}

export function useTargets(): { targets: Target[]; target?: Target } {
  const controls = useApp((state) => state.controls);
  const view = useApp((state) => state.view);
  const picked = useApp((state) => state.table);
  const outdated = useApp(isOutdated);
  const targets = useMemo(() => targetsOf(controls, view, outdated), [controls, view, outdated]);
  return { targets, target: shownAmong(targets, picked) };
}

/** The table that the control bar shows, which is the one that a key acts on. */
export function shownTable(state: AppState): string | undefined {
  return shownAmong(targetsOf(state.controls, state.view, isOutdated(state)), state.table)?.name;
}

/** A record of another table does not stay selected, so the page shows one table at a time. */
export function pickTable(table: string): void {
  useApp.setState(({ selection }) => ({ table, selection: selection?.kind === 'record' ? null : selection }));
}
