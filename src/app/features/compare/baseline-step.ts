import { matchingBookmark, stepOfBookmark } from '../../../trace/bookmark';
import type { Trace } from '../../../trace/trace';

/** Where the one playhead stands in the baseline's run. */
export function baselineStep(current: Trace, step: number, baseline: Trace): number {
  return stepOfBookmark(baseline, matchingBookmark(current, step, baseline));
}
