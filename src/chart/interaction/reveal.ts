import { causeOfDrop } from '../../trace/drop-cause';
import { countUpTo } from '../../trace/lookup';
import { isShown } from '../model/model';
import type { View } from '../scales/view';
import { frameOf, type Frame } from '../scene/frame';
import { markOf } from '../scene/marks';

/** In pixels, at normal size: the thinnest row in which records stand apart, and one with room for their labels. */
const ROW = { legible: 3, roomy: 14 };
/** A view up to this many times as wide and as tall as the close-up shows nearly as much, and is kept. */
const NEAR_ENOUGH = 3;
/** Room round the records, in shares of what they span. A drop's caption goes on its left. */
const MARGIN = { left: 0.6, right: 0.35, rows: 0.5 };
const SHORTEST_SPAN = 100;
const NEIGHBOURS = 200;

/** The nearest view that shows the record; undefined if it is in sight already. */
export function viewShowing(frame: Frame, record: number): View | undefined {
  const { model, camera } = frame;
  if (!isShown(model, record) || isInSight(frame, record)) return undefined;
  const { step, time } = model.trace.records;
  const view = camera.keepInSight(frame.view, frame.rows.top(step[record]));
  const across = (frame.axis.shareOf(time[record]) - view.left) / (view.right - view.left);
  return across < 0 || across > 1 ? camera.pan(view, across - 0.5, 0) : view;
}

/** A view in which the record, and the one that got it dropped, can be made out; undefined if this one will do. */
export function viewExplaining(frame: Frame, record: number): View | undefined {
  const { model, view, step } = frame;
  if (!isShown(model, record)) return undefined;
  const { dropStep, drop } = model.fates;
  const cause = dropStep[record] <= step ? causeOfDrop(model.trace, drop[record]) : record;
  const records = isShown(model, cause) ? [record, cause] : [record];
  const close = closeUp(frame, records);
  const nearEnough =
    view.bottom - view.top <= NEAR_ENOUGH * (close.bottom - close.top) &&
    view.right - view.left <= NEAR_ENOUGH * (close.right - close.left);
  if (!nearEnough && frame.rowHeight < ROW.legible * frame.unit) return close;
  const panned = viewShowing(frame, record);
  const after = panned ? frameOf(frame, { ...frame, chosen: { view: panned, step: frame.playhead } }) : frame;
  return records.every((each) => isInSight(after, each)) ? panned : close;
}

function isInSight(frame: Frame, record: number): boolean {
  const { y, beyond } = markOf(frame, record);
  return !beyond && y >= frame.plot.top && y <= frame.plot.bottom;
}

/** The records, among those that arrived around them. */
function closeUp({ model, rows, axis, camera, plot, unit }: Frame, records: number[]): View {
  const { step, time } = model.trace.records;
  const positions = records.map((record) => rows.top(step[record]));
  const [first, last] = [Math.min(...positions), Math.max(...positions)];
  const height = Math.max((last - first) * (1 + 2 * MARGIN.rows), (plot.bottom - plot.top) / (ROW.roomy * unit));
  const middle = (first + last) / 2;
  const { top, bottom } = camera.limit({ left: 0, right: 1, top: middle - height / 2, bottom: middle + height / 2 });

  const [from, to] = [top, bottom].map((position) => countUpTo(model.trace.records, rows.stepAt(position)));
  const around: number[] = [];
  for (let record = from; record < to; record += Math.ceil((to - from) / NEIGHBOURS)) {
    if (isShown(model, record) && !Number.isNaN(time[record])) around.push(time[record]);
  }
  around.sort((a, b) => a - b);
  // Strays among the neighbours would squash the rest.
  const usual = [0.15, 0.85].map((share) => around[Math.floor(around.length * share)]);
  const shares = [...records.map((record) => time[record]), ...usual]
    .filter(Number.isFinite)
    .map((each) => axis.shareOf(each));
  if (shares.length === 0) return { left: 0, right: 1, top, bottom };
  const [left, right] = [Math.min(...shares), Math.max(...shares)];
  const width = Math.max(right - left, SHORTEST_SPAN / axis.span);
  return camera.limit({ left: left - width * MARGIN.left, right: right + width * MARGIN.right, top, bottom });
}
