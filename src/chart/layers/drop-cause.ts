import { range } from 'd3';
import { causeOfDrop } from '../../trace/drop-cause';
import { countUpTo } from '../../trace/lookup';
import { NONE } from '../../trace/trace';
import { Fate } from '../../trace/vocabulary';
import { isShown } from '../model/model';
import { placeLabel, spotsAround, type Spot } from '../paint/labels';
import { around } from '../paint/painter';
import { progressOf } from '../scene/frame';
import { markOf, type Mark } from '../scene/marks';
import type { Layer, Scene } from '../scene/scene';
import { besideRecord, dropCaption } from '../wording';

/** Links a dropped record to the one that raised the watermark past it, and says what it came too late for. */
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

  const cause = causeOfDrop(model.trace, drop);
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
    painter.rect(
      around(to.x, to.y, radius + 3.5),
      { ...style, stroke: palette.watermark, width: 1.75 * unit },
      radius + 3.5,
    );
    labels.block(around(to.x, to.y, radius + 4));
    labels.avoid(pointsAlong(mark, controlX, controlY, to));
    if (!scene.bare && to.y >= plot.top && scene.rowHeight >= 11 * unit) {
      const look = { size: 10.5 * unit, colour: palette.watermark, halo: palette.surface, opacity };
      const keyText = besideRecord(model, cause, scene.step).at(0)?.[0];
      const pastKey = keyText ? painter.measure(keyText, look) + 9 : 0;
      placeLabel(painter, labels, [['raised the watermark']], look, () => [
        [to.x + radius + 7 + pastKey, to.y, 0, 0.5],
        [to.x - radius - 7, to.y, 1, 0.5],
      ]);
    }
  }
  if (scene.bare) return;
  const caption = dropCaption(model, drop);
  const words = caption.split(' ');
  const half = Math.ceil(words.length / 2) - (words[0].length > 8 ? 1 : 0);
  const wordings = [[caption], [words.slice(0, half).join(' '), words.slice(half).join(' ')]];
  const look = { size: 11 * unit, bold: false, colour: stroke, halo: palette.surface, opacity };
  const [left, right, ...others] = spotsAround(mark.x, mark.y, reach + 4, 'left');
  // The playhead's line runs just under the newest record, and would strike through a caption there.
  const underPlayhead = ([x, y, shareX, shareY]: Spot, height: number): Spot =>
    y < scene.nowY + 2 && y + height > scene.nowY ? [x, scene.nowY + 2, shareX, shareY] : [x, y, shareX, shareY];
  placeLabel(painter, labels, wordings, look, (_, height) => [
    left,
    ...[others[3], others[0], others[2]].map((spot) => underPlayhead(spot, height)),
    right,
  ]);
};

/** A curve as a line of short pieces. */
export function pointsAlong(from: Mark, controlX: number, controlY: number, to: Mark): number[] {
  const at = (start: number, control: number, end: number, t: number): number =>
    (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t ** 2 * end;
  return range(13).flatMap((i) => [at(from.x, controlX, to.x, i / 12), at(from.y, controlY, to.y, i / 12)]);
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
