import { useEffect, useState } from 'react';
import type { Scenario } from '../../scenario/scenario';
import { WorkerGone } from './connection';
import { useApp, type View } from './state';

/** Longer than the gap between two keys, so that nothing is started while the user types or drags. */
const SETTLE = 300;
/** Analyses share one worker. This extra wait puts one last in its queue. */
export const AFTER_THE_OTHERS = 50;

export interface Analysis<T> {
  result: T;
  /** The result is of the picture, and the picture of the scenario as it stands. */
  current: boolean;
  /** The picture has changed since. Unlike `current`, this ignores an edit that does not run. */
  pending: boolean;
}

export type Analyse<T> = (signal: AbortSignal, scenario: Scenario, output: string) => Promise<T>;

/** An earlier result may stand in for the next only while it is about the same output of the same tables. */
function subjectOf({ name, trace }: View): string {
  return [name, ...trace.sources.map(({ table }) => table)].join('\n');
}

/** Works something out about the picture on screen, in the background. `analyse` must keep its identity. */
export function useAnalysis<T>(analyse: Analyse<T> | undefined, later = 0): Analysis<T> | undefined {
  const view = useApp((state) => state.view);
  const opened = useApp((state) => state.opened);
  const busy = useApp((state) => state.busy);
  const upToDate = useApp((state) => state.view?.scenario === state.scenario);
  const [last, setLast] = useState<{ result: T; view: View; opened: number; analyse: Analyse<T> }>();
  const answered = last?.view === view && last?.analyse === analyse;

  useEffect(() => {
    if (!view || !analyse || busy || answered) return;
    const stop = new AbortController();
    const timer = setTimeout(() => {
      analyse(stop.signal, view.scenario, view.name).then(
        (result) => setLast({ result, view, opened, analyse }),
        (error: unknown) => stop.signal.aborted || error instanceof WorkerGone || reportError(error),
      );
    }, SETTLE + later);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [view, opened, busy, analyse, answered, later]);

  if (!analyse || last?.opened !== opened || !view || subjectOf(last.view) !== subjectOf(view)) return undefined;
  return { result: last.result, current: answered && upToDate, pending: !answered };
}
