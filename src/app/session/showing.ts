import type { Selection } from '../../trace/selection';
import { stepIn } from './playback';
import { useApp, type AppState, type View } from './state';

/** Puts another picture on screen, keeping the playhead and, where it still means something, the selection. */
export function show(view: View | undefined, also: Partial<AppState> = {}): void {
  const { view: before, selection } = useApp.getState();
  useApp.setState({
    ...also,
    view,
    step: view ? stepIn(view.trace) : 0,
    stepDuration: 0,
    laggingStep: undefined,
    selection: view && before && selection && outlasts(selection, before, view) ? selection : null,
  });
}

function outlasts(selection: Selection, before: View, after: View): boolean {
  if (before.job !== after.job) return false;
  if (selection.kind === 'record') return selection.record < after.trace.records.count;
  return before.trace === after.trace && selection.kind !== 'row';
}
