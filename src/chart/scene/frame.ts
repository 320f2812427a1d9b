import { easeCubicInOut } from 'd3';
import { lastStep } from '../../trace/lookup';
import type { Lit, Selection } from '../../trace/selection';
import { StepKind } from '../../trace/vocabulary';
import { clamp } from '../paint/painter';
import { PALETTES, type Palette } from '../palette';
import type { ChartTheme, Highlights } from '../props';
import type { ChosenView, View } from '../scales/view';
import type { Layout } from './layout';

/** Coordinates are kept this near the plot, since a browser is slow to dash a line a million pixels long. */
const OVERHANG = 40;
/** In rows thinner than this, records are specks. */
export const SPECK_ROW = 0.7;

/** What the user is doing to the picture. */
export interface Attention {
  selection?: Selection | null;
  lit?: Lit;
  hovered?: Selection;
  highlights?: Highlights;
  /** A lesson's question awaits its answer. */
  asking?: boolean;
  /** A record on its way to another time or row. */
  dragged?: { record: number; time: number; target: number };
}

export interface FrameOptions extends Attention {
  theme: ChartTheme;
  /** 4.5 is half way through the motion from step 4 to step 5. */
  playhead: number;
  chosen?: ChosenView;
  /** Pixels at the right of the title's line that the page's buttons cover. */
  reserved?: number;
}

/** One moment's scales. */
export interface Frame extends Layout, FrameOptions {
  palette: Palette;
  view: View;
  step: number;
  /** How far, 0 to 1, the step's three phases have come: the record lands, the watermark moves, panes fire. */
  phases: { land: number; rise: number; fire: number };
  /** The steps in sight. */
  first: number;
  last: number;
  rowHeight: number;
  radius: number;
  nowY: number;
  x(time: number): number;
  y(position: number): number;
  timeAt(x: number): number;
  positionAt(y: number): number;
  topOf(step: number): number;
  middleOf(step: number): number;
  /** Where the step's effects are drawn: under a record, and through the middle of any other row. */
  edgeOf(step: number): number;
}

export function frameOf(layout: Layout, options: FrameOptions): Frame {
  const { plot, rows, axis, unit, model } = layout;
  const playhead = clamp(options.playhead, 0, lastStep(model.trace));
  const step = Math.ceil(playhead);
  const isRecord = (at: number): boolean => model.trace.steps.kind[at] === StepKind.record;
  const phase = (from: number, to: number): number =>
    easeCubicInOut(clamp((1 - step + playhead - from) / (to - from), 0, 1));
  const phases = isRecord(step)
    ? { land: phase(0, 0.35), rise: phase(0.3, 0.78), fire: phase(0.72, 1) }
    : { land: phase(0, 0.2), rise: phase(0.15, 0.75), fire: phase(0.7, 1) };
  const nowAt = (progress: number): number => {
    const before = rows.bottom(Math.max(0, step - 1));
    return before + (rows.bottom(step) - before) * progress;
  };
  const { chosen } = options;
  const view = layout.camera.viewAt(nowAt(1 - step + playhead), chosen?.view, chosen?.step !== playhead);

  const rowHeight = (plot.bottom - plot.top) / (view.bottom - view.top);
  const perShare = (plot.right - plot.left) / (view.right - view.left);
  const radius = clamp(rowHeight * 0.36, (rowHeight < SPECK_ROW ? 1.5 : rowHeight < 3 ? 2.25 : 3) * unit, 6.25 * unit);
  const y = (position: number): number =>
    clamp(plot.top + (position - view.top) * rowHeight, plot.top - OVERHANG, plot.bottom + OVERHANG);
  const positionAt = (pixel: number): number => view.top + (pixel - plot.top) / rowHeight;
  const clearance = rows.clock ? radius + 2 : 0;
  const middleOf = (at: number): number => y((rows.top(at) + rows.bottom(at)) / 2);
  return {
    ...layout,
    ...options,
    palette: PALETTES[options.theme],
    view,
    step,
    phases,
    first: rows.stepAt(positionAt(plot.top - radius)),
    last: rows.stepAt(positionAt(plot.bottom + radius)),
    rowHeight,
    radius,
    nowY: y(nowAt(phases.land)) + (step > 0 ? clearance : 0),
    x: (time) =>
      clamp(plot.left + (axis.shareOf(time) - view.left) * perShare, plot.left - OVERHANG, plot.right + OVERHANG),
    y,
    timeAt: (pixel) => axis.timeAt(view.left + (pixel - plot.left) / perShare),
    positionAt,
    topOf: (at) => y(rows.top(at)) - clearance,
    middleOf,
    edgeOf: (at) => (isRecord(at) || rows.clock ? y(rows.bottom(at)) + clearance : middleOf(at)),
  };
}

/** 0 before a step's event, 1 after it, and in between while the phase that shows it is under way. */
export function progressOf(frame: Frame, step: number, phase: keyof Frame['phases']): number {
  return step < frame.step ? 1 : step > frame.step ? 0 : frame.phases[phase];
}

/** Milliseconds of event time in one pixel. */
export function timePerPixel({ axis, view, plot }: Frame): number {
  return (axis.span * (view.right - view.left)) / (plot.right - plot.left);
}
