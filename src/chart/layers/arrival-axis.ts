import { range, ticks } from 'd3';
import { countUpTo } from '../../trace/lookup';
import { StepKind } from '../../trace/vocabulary';
import { isShown } from '../model/model';
import type { Painter } from '../paint/painter';
import { clockLabel, roundInterval } from '../scales/time-ticks';
import type { Layer, Scene } from '../scene/scene';
import { rowName } from '../wording';

const STEP_NAMES: Record<number, string> = {
  [StepKind.tick]: 'tick',
  [StepKind.timer]: 'timer',
  [StepKind.endOfInput]: 'end',
};
const PIXELS_A_RULE = 27;
const MOST_STEPS_SEARCHED = 250;

/** What each row is, in the left margin. */
export const arrivalAxisLayer: Layer = (painter, scene) => {
  if (scene.bare) return;
  const { plot, palette, unit, rows, model } = scene;
  const taken: number[] = [];
  const write = (text: string, y: number, colour: string, size: number, reached: boolean): void => {
    if (y < plot.top + 3 || y > plot.bottom - 3 || taken.some((other) => Math.abs(other - y) < 10.5 * unit)) return;
    taken.push(y);
    painter.text(text, plot.left - 9 * unit, y, {
      size: size * unit,
      colour: reached ? colour : palette.ghost,
      align: 'right',
    });
  };
  drawTitle(painter, scene);

  if (rows.clock) {
    const { clock, count } = model.trace.steps;
    const [from, to] = [
      Math.max(0, rows.clock.clockAt(scene.view.top)),
      Math.min(clock[count - 1], rows.clock.clockAt(scene.view.bottom)),
    ];
    const interval = roundInterval(((to - from) * 40 * unit) / (plot.bottom - plot.top));
    for (let at = Math.ceil(from / interval) * interval; at <= to; at += interval) {
      write(clockLabel(at), scene.y(rows.clock.positionOf(at)), palette.muted, 11.5, at <= clock[scene.step]);
    }
    return;
  }

  const { records, steps } = model.trace;
  const [from, to] = [countUpTo(records, scene.first - 1), countUpTo(records, scene.last)];
  const everyRow = scene.rowHeight >= 11.5 * unit;
  const named = everyRow
    ? scene.marks.map((mark) => mark.record)
    : ticks(from, to - 1, (plot.bottom - plot.top) / (34 * unit)).filter(
        (record) => Number.isInteger(record) && isShown(model, record),
      );
  for (const record of named) {
    const step = records.step[record];
    write(rowName(model, record, scene.narrow), scene.middleOf(step), palette.muted, 11.5, step <= scene.step);
  }
  const { ruled, notched } = otherSteps(scene);
  for (const step of ruled)
    write(STEP_NAMES[steps.kind[step]], scene.middleOf(step), palette.watermark, 10, step <= scene.step);
  for (const step of notched) {
    const y = scene.middleOf(step);
    const stroke = step <= scene.step ? palette.watermark : palette.ghost;
    if (y >= plot.top && y <= plot.bottom) painter.line([plot.left - 5 * unit, y, plot.left, y], { stroke });
  }
};

/** A line across the plot for each step that is not a record: ticks, timers and the end of an input. */
export const stepRulesLayer: Layer = (painter, scene) => {
  const { plot, palette, model } = scene;
  const { kind } = model.trace.steps;
  for (const step of otherSteps(scene).ruled) {
    const y = Math.round(scene.edgeOf(step)) + 0.5;
    const reached = step <= scene.step;
    const stroke = !reached ? palette.ghost : kind[step] === StepKind.timer ? palette.pane : palette.watermark;
    painter.line([plot.left, y, plot.right, y], { stroke, dash: [1, 3], opacity: reached ? 0.6 : 0.5 });
  }
};

/** The steps in sight that are not records. Where lines for all would hatch the plot, most get only a notch. */
function otherSteps({ model, first, last, step, plot }: Scene): { ruled: number[]; notched: number[] } {
  const { kind } = model.trace.steps;
  if (last - first > MOST_STEPS_SEARCHED) return { ruled: [], notched: [] };
  const others = range(Math.max(1, first), last + 1).filter((each) => kind[each] !== StepKind.record);
  if (others.length <= (plot.bottom - plot.top) / PIXELS_A_RULE) return { ruled: others, notched: [] };
  return { ruled: others.filter((each) => each === step || kind[each] === StepKind.endOfInput), notched: others };
}

function drawTitle(painter: Painter, { narrow, rows, unit, plot, palette, header }: Scene): void {
  const style = { size: 12 * unit, bold: true, colour: palette.text };
  if (narrow) {
    painter.text('Arrival ↓', 4, header.pill, { ...style, size: 9.5 });
    return;
  }
  const wordings = [rows.clock ? '← Arrival (processing time)' : '← Arrival (offset)', '← Arrival'];
  const title = wordings.find((each) => painter.measure(each, style) < plot.bottom - plot.top);
  if (title) painter.text(title, 15 * unit, plot.top + 2, { ...style, align: 'right', upright: true });
}
