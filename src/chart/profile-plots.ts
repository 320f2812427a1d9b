/** A profile's two bar charts, as plain shapes for the page and the report to draw. */
import type { TableProfile } from '../explain/profile/profile';
import { roughly } from '../explain/profile/wording';
import { HOUR, MINUTE, SECOND, DAY } from '../values/calendar';
import { counted, grouped } from '../values/counts';
import { formatDuration } from '../values/duration';

export const PLOT_SIZE = { width: 320, height: 104 };
const BOX = { left: 48, right: 308, top: 8, bottom: 86 };
const MOST_LEVELS = 4;
const MOST_TICKS = 5;
const LATENESS_LEVELS = [10, SECOND, MINUTE, HOUR, DAY, 30 * DAY];

export interface Bar {
  x: number;
  y: number;
  width: number;
  height: number;
  kind: 'all' | 'worst' | 'lost';
  title: string;
}

export interface Plot {
  title: string;
  caption: string;
  /** Later ones cover earlier ones. */
  bars: Bar[];
  /** Grid lines. */
  levels: { y: number; left: number; right: number }[];
  labels: { x: number; y: number; anchor: 'start' | 'middle' | 'end'; text: string }[];
}

export function plotsOf(profile: TableProfile): Plot[] {
  return [histogramPlot(profile), overTimePlot(profile)];
}

interface LogBars extends Pick<Plot, 'levels' | 'labels'> {
  xOf: (column: number) => number;
  bar: (column: number, value: number, kind: Bar['kind'], title: string) => Bar[];
}

/** Columns of equal width on a log scale, on which 1 still has a height. */
function logBars(columns: number, highest: number, levels: number[], label: (level: number) => string): LogBars {
  const width = (BOX.right - BOX.left) / columns;
  const yOf = (value: number): number =>
    BOX.bottom - (Math.log1p(value) / Math.log1p(Math.max(1, highest))) * (BOX.bottom - BOX.top);
  const within = levels.filter((level) => level <= highest);
  const shown = within.filter((_, index) => index % Math.ceil(within.length / MOST_LEVELS) === 0);
  const xOf = (column: number): number => BOX.left + column * width;
  return {
    xOf,
    bar: (column: number, value: number, kind: Bar['kind'], title: string): Bar[] =>
      value > 0
        ? [{ x: xOf(column), y: yOf(value), width: width * 0.88, height: BOX.bottom - yOf(value), kind, title }]
        : [],
    levels: [0, ...shown].map((level) => ({ y: yOf(level), left: BOX.left, right: BOX.right })),
    labels: shown.map((level) => ({ x: BOX.left - 4, y: yOf(level) + 3, anchor: 'end' as const, text: label(level) })),
  };
}

function tick(x: number, anchor: 'start' | 'middle' | 'end', text: string): Plot['labels'][number] {
  return { x, y: BOX.bottom + 13, anchor, text };
}

function histogramPlot({ histogram }: TableProfile): Plot {
  const highest = Math.max(...histogram.map(({ records }) => records));
  const powers = Array.from({ length: 8 }, (_, power) => 10 ** power);
  const { xOf, bar, levels, labels } = logBars(histogram.length, highest, powers, grouped);
  const every = Math.ceil(histogram.length / MOST_TICKS);
  return {
    title: 'How late records are',
    caption: 'Records by how far they are behind the newest time, on log scales. Red is lost.',
    bars: histogram.flatMap(({ from, to, records, lost }, bin) => {
      const range =
        from === 0
          ? 'In order'
          : `${formatDuration(from)} ${to === Infinity ? 'or more' : `to ${formatDuration(to)}`} late`;
      const title = `${range}: ${counted(records, 'record')}, ${grouped(lost)} lost`;
      return [...bar(bin, records, 'all', title), ...bar(bin, lost, 'lost', title)];
    }),
    levels,
    labels: [
      ...labels,
      ...histogram.flatMap(({ from }, bin) =>
        bin % every === 0 ? tick(xOf(bin), 'middle', formatDuration(from)) : [],
      ),
    ],
  };
}

function overTimePlot({ overTime }: TableProfile): Plot {
  const highest = Math.max(...overTime.map(({ worst }) => worst));
  const { bar, levels, labels } = logBars(overTime.length, highest, LATENESS_LEVELS, formatDuration);
  const times = overTime.map(({ time }) => time).filter(Boolean);
  return {
    title: 'Lateness over time',
    caption: 'The worst lateness (light, or red where records are lost) and the median (dark), on a log scale.',
    bars: overTime.flatMap(({ time, typical, worst, lost }, slice) => {
      const title = `Around ${time}: median ${roughly(typical)}, worst ${roughly(worst)}, ${grouped(lost)} lost`;
      return [...bar(slice, worst, lost > 0 ? 'lost' : 'worst', title), ...bar(slice, typical, 'all', title)];
    }),
    levels,
    labels: [...labels, tick(BOX.left, 'start', times[0]), tick(BOX.right, 'end', times[times.length - 1])],
  };
}
