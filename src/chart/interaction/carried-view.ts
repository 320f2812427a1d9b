import { countUpTo } from '../../trace/lookup';
import type { View } from '../scales/view';
import { frameOf, type Frame } from '../scene/frame';
import { marksIn } from '../scene/marks';

/**
 * A view counts in shares of one run's axis and in its rows. This is the view of `after` that shows the times and
 * records that `before` showed; undefined if no record is left there.
 */
export function carriedView(before: Frame, after: Frame): View | undefined {
  if (before.camera.showsAll(before.view)) return after.camera.whole;
  const [old, { records }] = [before.model.trace.records, after.model.trace];
  const { left, right, top, bottom } = before.view;
  const across = (share: number): number => (right - left < 1 ? after.axis.shareOf(before.axis.timeAt(share)) : share);
  const down = (position: number): number => {
    const record = Math.min(countUpTo(old, before.rows.stepAt(position)), records.count) - 1;
    return record < 0 ? position : position + after.rows.top(records.step[record]) - before.rows.top(old.step[record]);
  };
  const view = { left: across(left), right: across(right), top: down(top), bottom: down(bottom) };
  const carried = frameOf(after, { ...after, chosen: { view, step: after.playhead } });
  return marksIn(carried).some((mark) => !mark.beyond) ? carried.view : undefined;
}
