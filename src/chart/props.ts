import type { Fates } from '../trace/fates';
import type { Selection } from '../trace/selection';
import type { Trace } from '../trace/trace';
import type { TimeDomain } from './scales/time-axis';
import type { View } from './scales/view';

export type ChartTheme = 'light' | 'dark';

/** What runs down the chart: a row for each step, or processing time to scale. */
export type ArrivalAxis = 'steps' | 'clock';

/** What a lesson points at. */
export interface Highlights {
  /** Indexes into `trace.records`. */
  records?: number[];
  /** Indexes into `trace.panes`. */
  panes?: number[];
  watermark?: boolean;
}

/** How a chart on screen is zoomed and filtered. */
export interface Framing {
  /** The one key that is shown. */
  keyLabel?: string;
  timeDomain?: TimeDomain;
  /** The part in sight at `step`. None if that is the whole run. */
  view?: View;
  step: number;
  /** The user chose that view. Otherwise it is where following the playhead has led. */
  chosen: boolean;
}

/** All that decides one still picture. */
export interface PictureOptions {
  trace: Trace;
  /** An index into `trace.outputs`. Only what feeds it is drawn. */
  output: number;
  /** `computeFates(trace, output)`. */
  fates: Fates;
  step: number;
  theme: ChartTheme;
  selection?: Selection | null;
  highlights?: Highlights;
  /** `large` is for presenting. A `thumbnail` has no text. */
  size?: 'normal' | 'large' | 'thumbnail';
  /** Event times that the axis must span, so that two runs line up. See `sharedTimeDomain`. */
  timeDomain?: TimeDomain;
  arrivalAxis?: ArrivalAxis;
}

/** Records are indexes into `trace.records`; times are on the scale of `records.time`. */
export interface ChartEdits {
  onMoveInTime(record: number, time: number): void;
  /** The record takes the place of `target`, a record of the same table, and those between move up or down by one. */
  onMoveInArrival(record: number, target: number): void;
  /** A new record of the source, to arrive right after `after`, or first of all when that is NONE. */
  onAdd(source: number, time: number, after: number): void;
  onDelete(record: number): void;
}

export interface ChartProps extends PictureOptions {
  /** Milliseconds that a move to the next or previous step takes. Longer jumps, and 0, are drawn at once. */
  stepDuration: number;
  /** The playhead passes many steps a frame, so the records' and windows' names may wait for it. */
  racing?: boolean;
  onSelect(selection: Selection | null): void;
  /** Without them the chart is read-only. Generated sources always are. */
  edits?: ChartEdits;
  /** Zoom, key filter and scales last while this stays the same. Change it when another scenario opens. */
  viewKey?: string;
  /** Shows the switch between the two arrival axes. */
  onArrivalAxisChange?(axis: ArrivalAxis): void;
  /** A record's values, for its tooltip. */
  loadRecordValues?(record: number): Promise<(string | null)[]>;
  /** A prediction is open, so the legend must not tell which fates lie ahead. */
  futureHidden?: boolean;
  /** A lesson's question awaits its answer, so the records that it may be about are named before they are read. */
  asking?: boolean;
  /** Opens on the whole run, where it would follow the playhead. */
  overview?: boolean;
  /** Indexes into `trace.records`. No others are drawn. */
  onlyRecords?: Int32Array;
  /** Is told the framing whenever it changes. */
  onFraming?(framing: Framing): void;
  /** The accessible name, when a page has two charts. */
  label?: string;
}
