import { create } from 'zustand';
import type { Scenario } from '../../../scenario/scenario';
import { matchingBookmark, stepOfBookmark } from '../../../trace/bookmark';
import type { Trace } from '../../../trace/trace';
import type { Comparison } from '../../../worker/analyses';
import { useApp } from '../../session/state';

interface CompareState {
  /** A pinned scenario, or the answer with nothing late. */
  against?: Scenario | 'complete';
  comparison?: Comparison;
}

export const useCompare = create<CompareState>(() => ({}));

export function compareAgainst(against: CompareState['against']): void {
  useCompare.setState({ against, comparison: undefined });
  if (against) useApp.setState({ rightTab: 'differences' });
}

export function baselineName(against: CompareState['against']): string {
  return against === 'complete' ? 'Complete answer' : 'Pinned run';
}

useApp.subscribe((now, before) => {
  if (now.opened !== before.opened) compareAgainst(undefined);
});

/** Where the one playhead stands in the baseline's run. */
export function baselineStep(current: Trace, step: number, baseline: Trace): number {
  return stepOfBookmark(baseline, matchingBookmark(current, step, baseline));
}
