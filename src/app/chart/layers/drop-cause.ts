import { countUpTo, riseReaching } from '../../../trace/lookup';
import { NONE } from '../../../trace/trace';
import { DropReason, Fate } from '../../../trace/vocabulary';
import { isShown, type Model } from '../model/model';
import { placeLabel, spotsAround } from '../paint/labels';
import { around } from '../paint/painter';
import { progressOf } from '../scene/frame';
import { markOf } from '../scene/marks';
import type { Layer, Scene } from '../scene/scene';
import { dropCaption } from '../wording';

/** Ties one lost record to the record whose time closed the door on it, and says what it came too late for. */
export const dropCauseLayer: Layer = (painter, scene, labels) => {
  const { model, palette, unit, radius, plot } = scene;
  const record = explainedRecord(scene);
  if (record === NONE) return;
  const drop = model.fates.drop[record];
  const mark = markOf(scene, record);
  if (mark.y < plot.top || mark.y > plot.bottom) return;
  const whole = mark.fate === Fate.dropped;
  const stroke = whole ? palette.drop : palette.behindText;
  const opacity = progressOf(scene, model.fates.dropStep[record], 'rise');
  const reach = Math.max(radius, 3.5) * 2.1;
  painter.rect(around(mark.x, mark.y, reach), { stroke, opacity }, reach);
  labels.block(around(mark.x, mark.y, reach));

  const cause = causeOfDrop(model, drop);
  if (isShown(model, cause) && cause !== record) {
    const to = markOf(scene, cause);
    // It leaves along the lost record's row and climbs to the cause, like the watermark's own step in reverse.
    const [controlX, controlY] = [mark.x + (to.x - mark.x) * 0.85, mark.y + (to.y - mark.y) * 0.1];
    const trimmed = (x: number, y: number, by: number): [number, number] => {
      const share = Math.min(1, by / (Math.hypot(controlX - x, controlY - y) || 1));
      return [x + (controlX - x) * share, y + (controlY - y) * share];
    };
    const style = { stroke, width: 1.25 * unit, opacity };
    painter.curve([...trimmed(mark.x, mark.y, reach), controlX, controlY, ...trimmed(to.x, to.y, radius + 3)], {
      ...style,
      dash: [3 * unit, 3 * unit],
    });
    painter.rect(around(to.x, to.y, radius + 3), style, radius + 3);
  }
  if (scene.bare) return;
  const caption = dropCaption(model, drop);
  const words = caption.split(' ');
  const half = Math.ceil(words.length / 2) - (words[0].length > 8 ? 1 : 0);
  const wordings = [[caption], [words.slice(0, half).join(' '), words.slice(half).join(' ')]];
  const look = { size: 11 * unit, bold: false, colour: stroke, halo: palette.surface, opacity };
  const [left, right, ...others] = spotsAround(mark.x, mark.y, reach + 4, 'left');
  placeLabel(painter, labels, wordings, look, () => [left, others[0], others[3], others[2], right]);
};

/** The record whose time raised the watermark far enough to decide the drop, or NONE. */
export function causeOfDrop({ trace }: Model, drop: number): number {
  const { operator, reason, bound, watermark } = trace.drops;
  if (reason[drop] === DropReason.nullTime) return NONE;
  const series = trace.watermarks[trace.operators[operator[drop]].watermark];
  let threshold = trace.drops.time[drop];
  if (reason[drop] === DropReason.windowClosed) threshold = bound[drop] - 1;
  else if (reason[drop] === DropReason.behindEmitted || reason[drop] === DropReason.behindKey) threshold = bound[drop];
  else if (reason[drop] === DropReason.partnersExpired) threshold = watermark[drop];
  else if (reason[drop] === DropReason.behindWatermark) threshold += 1;
  const rise = riseReaching(series, Math.min(threshold, watermark[drop]));
  return rise === NONE ? NONE : series.cause[rise];
}

/** The one that the user is looking at; otherwise the latest drop, while nothing else is selected. */
function explainedRecord({ model, hovered, selection, step, rowHeight, dragged }: Scene): number {
  const { dropStep, dropped } = model.fates;
  if (dragged) return NONE;
  for (const picked of [hovered, selection]) {
    if (picked?.kind === 'record' && isShown(model, picked.record) && dropStep[picked.record] <= step)
      return picked.record;
  }
  if (selection || rowHeight < 4) return NONE;
  const { records } = model.trace;
  const current = countUpTo(records, step) - 1;
  if (isShown(model, current) && dropStep[current] === step) return current;
  const latest = countUpTo(dropped, step) - 1;
  return latest < 0 ? NONE : dropped.record[latest];
}
