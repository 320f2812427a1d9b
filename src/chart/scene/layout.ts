import type { Model } from '../model/model';
import type { Box } from '../paint/painter';
import { estimateWidth } from '../paint/text-width';
import type { PictureOptions } from '../props';
import { clockRows, type Rows } from '../scales/rows';
import { TimeAxis } from '../scales/time-axis';
import { clockLabel } from '../scales/time-ticks';
import { Camera } from '../scales/view';
import { rowName } from '../wording';

export const MOST_GAUGES = 5;
const NARROW = 480;

/** All that stays the same from frame to frame: the model, the scales and where the parts of the chart go. */
export interface Layout {
  model: Model;
  axis: TimeAxis;
  rows: Rows;
  camera: Camera;
  width: number;
  height: number;
  /** Type and marks are this many times their normal size. */
  unit: number;
  /** A thumbnail has no text. */
  bare: boolean;
  narrow: boolean;
  plot: Box;
  /** The middles of the lines above the plot, and the tops of its two sets of lanes. */
  header: { title: number; ticks: number; pill: number; gauges: number; ruler: number; lane: number };
}

export type LayoutOptions = Pick<PictureOptions, 'size' | 'timeDomain' | 'arrivalAxis'> & {
  width: number;
  height: number;
};

export function layoutFor(model: Model, options: LayoutOptions): Layout {
  const { width, height, size } = options;
  const { trace } = model;
  const axis = new TimeAxis(options.timeDomain?.length ? options.timeDomain : model.domain);
  const rows = options.arrivalAxis === 'clock' ? clockRows(trace, model.rows.total) : model.rows;
  const bare = size === 'thumbnail';
  const narrow = width < NARROW;
  const unit = unitFor(size, width);

  const lane = (height < 440 * unit ? 16 : 18) * unit;
  const gauges = 72 * unit;
  const ruler = gauges + Math.min(model.watermarks.sides.length, MOST_GAUGES) * lane;
  const top = ruler + (model.kept.groups.ruled ? model.kept.groups.laneCount * lane : 0) + (ruler > gauges ? 3 : 0);
  const header = { title: 18 * unit, ticks: 41 * unit, pill: 60 * unit, gauges, ruler, lane };
  const left = (narrow ? 12 : 36) * unit + gutterWidth(model, rows, narrow) * unit;
  const plot = bare
    ? { left: 4, top: 4, right: width - 4, bottom: height - 4 }
    : {
        left,
        top,
        right: Math.max(left + 40, width - (narrow ? 12 : 62) * unit),
        bottom: Math.max(top + 40, height - 4),
      };
  const camera = new Camera(model, axis, rows, (plot.bottom - plot.top) / (bare ? 0.25 : unit));
  return { model, axis, rows, camera, width, height, unit, bare, narrow, plot, header };
}

export function unitFor(size: PictureOptions['size'], width: number): number {
  return size === 'thumbnail' ? 0.7 : size === 'large' && width >= NARROW ? 1.4 : 1;
}

function gutterWidth(model: Model, rows: Rows, narrow: boolean): number {
  const { records, steps } = model.trace;
  const names = rows.clock ? [clockLabel(steps.clock[steps.count - 1]), '200 ms'] : ['timer'];
  if (!rows.clock) {
    const firstAndLast = (record: number): void => void names.push(rowName(model, record, narrow));
    model.bins.visit(0, Math.min(records.count, 50), 50, 1, firstAndLast);
    model.bins.visit(Math.max(0, records.count - 50), records.count, 50, 1, firstAndLast);
  }
  return Math.max(...names.map((name) => estimateWidth(name, { size: 11.5 })));
}
