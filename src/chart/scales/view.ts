import { countUpTo, watermarkAt } from '../../trace/lookup';
import type { Model } from '../model/model';
import { leaderOf } from '../model/pane-groups';
import { clamp } from '../paint/painter';
import type { Rows } from './rows';
import type { Interval, TimeAxis } from './time-axis';

/** The part of the picture in sight: shares of the time axis across, and row positions down. */
export interface View {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** What the user chose to look at, and the step at which they chose it. */
export interface ChosenView {
  view: View;
  step: number;
}

/** In pixels, at normal size. */
const ROW = { tallest: 50, followed: 20, thinnest: 7.5 };
/** The playhead is kept this far down the plot. */
const PLAYHEAD_SHARE = 0.72;
/** Up to this many records, the view does not depend on the delay. */
const LESSON_RECORDS = 400;
const WINDOWS_IN_SIGHT = 5;
const FEWEST_ROWS = 4;
/** Pixels under the last row. */
const FOOT = 15;

/** Chooses what is in sight: all of a short run, and the playhead's surroundings in a long one. */
export class Camera {
  readonly whole: View;
  /** How many rows are in sight while following; undefined when the whole run is shown from the start. */
  readonly followedRows?: number;
  private readonly anchors = new Map<number, Interval>();

  constructor(
    private readonly model: Model,
    private readonly axis: TimeAxis,
    private readonly rows: Rows,
    /** The plot's height at normal size. */
    height: number,
  ) {
    const { total } = rows;
    this.whole = {
      left: 0,
      right: 1,
      top: 0,
      bottom: Math.max(total + Math.max(0, (total * FOOT) / height - 0.7), height / ROW.tallest),
    };
    const delay = this.isLong
      ? Math.max(0, ...model.sources.map((source) => model.trace.sources[source].delay ?? 0))
      : 0;
    const reach = Math.max(WINDOWS_IN_SIGHT * model.grain, 4 * delay);
    // A very long run plays many steps a frame, and a few rows of it would be a blur.
    const wanted = Math.max(height / ROW.followed, (total * reach) / axis.span, total / 200);
    // If no record is held or dropped, single rows explain nothing, so the whole run is shown.
    const eventful = model.trace.panes.count + model.trace.holds.count + model.trace.drops.count > 0;
    if (eventful && total > height / ROW.thinnest && wanted < total / 1.6) this.followedRows = wanted;
  }

  /** `now` is the playhead's position among the rows. */
  viewAt(now: number, chosen?: View, follow = true): View {
    if (chosen) return follow ? this.keepInSight(chosen, now) : this.limit(chosen);
    const span = this.followedRows;
    if (span === undefined) return this.whole;
    const top = clamp(
      now - span * PLAYHEAD_SHARE,
      0,
      Math.min(this.whole.bottom - span, this.rows.total - span * 0.96),
    );
    const stride = span / 12;
    const anchor = Math.floor(top / stride);
    const [from, to] = [anchor, anchor + 1].map((index) => {
      const extent = this.anchors.get(index) ?? this.extentOf((index - 1) * stride, (index + 1) * stride + span);
      this.anchors.set(index, extent);
      return extent;
    });
    const blend = (side: number): number => from[side] + (to[side] - from[side]) * (top / stride - anchor);
    return { left: blend(0), right: blend(1), top, bottom: top + span };
  }

  /** Moves the view just far enough to show a position, and sideways along with the records. */
  keepInSight(wanted: View, position: number): View {
    const view = this.limit(wanted);
    const span = view.bottom - view.top;
    const top = clamp(clamp(view.top, position - span * 0.85, position - span * 0.1), 0, this.whole.bottom - span);
    if (top === view.top) return view;
    // Follows the run's average slope, since following each record would make the view shake.
    const width = view.right - view.left;
    let left = view.left + (top - view.top) / this.rows.total;
    const [from, to] = this.extentOf(top, top + span);
    if (left > to - width / 2 || left + width / 2 < from) left = clamp(left, from - width / 2, to - width / 2);
    return this.limit({ left, right: left + width, top, bottom: top + span });
  }

  /** Keeps a view inside the picture, and no closer than a few rows or milliseconds. */
  limit(view: View): View {
    const width = clamp(view.right - view.left, Math.min(1, 5 / this.axis.span), 1);
    const height = clamp(view.bottom - view.top, Math.min(FEWEST_ROWS, this.whole.bottom), this.whole.bottom);
    const left = clamp(view.left, 0, 1 - width);
    const top = clamp(view.top, 0, this.whole.bottom - height);
    return { left, right: left + width, top, bottom: top + height };
  }

  /** Zooms about a point, given as shares of the plot. An axis that has reached its limit stays where it is. */
  zoom(view: View, across: number, down: number, shareX: number, shareY: number): View {
    const [width, height] = [view.right - view.left, view.bottom - view.top];
    const sized = this.limit({ left: 0, right: width / across, top: 0, bottom: height / down });
    const left = view.left + (width - sized.right) * shareX;
    const top = view.top + (height - sized.bottom) * shareY;
    return this.limit({ left, right: left + sized.right, top, bottom: top + sized.bottom });
  }

  showsAll(view: View): boolean {
    return view.bottom - view.top > this.whole.bottom * 0.999 && view.right - view.left > 0.999;
  }

  /** By shares of the plot. */
  pan(view: View, across: number, down: number): View {
    const [x, y] = [(view.right - view.left) * across, (view.bottom - view.top) * down];
    return this.limit({ left: view.left + x, right: view.right + x, top: view.top + y, bottom: view.bottom + y });
  }

  private get isLong(): boolean {
    return this.model.trace.records.count > LESSON_RECORDS;
  }

  /** The shares of the time axis that some rows use, leaving out strays. */
  private extentOf(top: number, bottom: number): Interval {
    const { trace, bins, kept, watermarks } = this.model;
    const [first, last] = [this.rows.stepAt(top), this.rows.stepAt(bottom)];
    const shares: number[] = [];
    const add = (time: number): void => {
      if (Number.isFinite(time)) shares.push(this.axis.shareOf(time));
    };
    bins.visit(countUpTo(trace.records, first - 1), countUpTo(trace.records, last), 400, 60, (record) =>
      add(trace.records.time[record]),
    );
    if (shares.length === 0) return [0, 1];
    shares.sort((a, b) => a - b);
    const trim = Math.floor(shares.length * 0.08);
    const [low, high] = [shares[trim], shares[shares.length - 1 - trim]];
    const reach = 3 * Math.max(high - low, this.model.grain / this.axis.span);
    for (const group of kept.groups.index.within(first, last, 40)) {
      if (kept.groups.opened[group] < first || this.model.grain === 0) continue;
      add(trace.panes.start[leaderOf(kept.groups, group)]);
      add(trace.panes.end[leaderOf(kept.groups, group)]);
    }
    if (this.isLong && watermarks.main) add(watermarkAt(watermarks.main, first));
    const near = shares.filter((share) => share >= low - reach && share <= high + reach);
    const [from, to] = [Math.min(...near), Math.max(...near)];
    const margin = Math.max((to - from) * 0.04, 5 / this.axis.span);
    return [Math.max(0, from - margin), Math.min(1, to + margin)];
  }
}
