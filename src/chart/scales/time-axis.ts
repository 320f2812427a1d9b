export type Interval = readonly [number, number];

/** The stretches of event time that the axis shows, in order. Between two of them it is broken. */
export type TimeDomain = readonly Interval[];

const MOST_BREAKS = 4;
/** A gap is cut out when it is this many times as long as all that is left. */
const BREAK_RATIO = 3;
/** With fewer distinct times than this, uneven spacing is just the data. */
const FEWEST_TIMES = 5;
/** More windows than this do not fit across the plot with their labels. */
const ROOMY_WINDOWS = 8;
const BREAK_WIDTH = 0.035;
const END_MARGIN = 0.03;
const BREAK_MARGIN = 0.02;
const LONE_MARGIN = 0.04;
const LONE_SPAN = 2000;

/**
 * Covers all the intervals (a point is an empty one), leaving out gaps that would squash everything else.
 * With windows of length `grain`, a smaller gap goes too if it would leave them too narrow for their results.
 */
export function findStretches(intervals: Interval[], grain = 0): TimeDomain {
  const islands: [number, number][] = [];
  for (const [from, to] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = islands.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else islands.push([from, to]);
  }
  if (islands.length === 0) return [];
  const gaps = islands
    .slice(1)
    .map(([from], before) => ({ before, length: from - islands[before][1] }))
    .sort((a, b) => b.length - a.length);
  const end = islands[islands.length - 1][1];
  const distinct = new Set(intervals.flat()).size;
  const spans = intervals.some(([from, to]) => to > from);
  let left = end - islands[0][0];
  const cramped = grain > 0 && left > ROOMY_WINDOWS * grain;
  let breaks = 0;
  for (const [index, gap] of gaps.slice(0, MOST_BREAKS).entries()) {
    left -= gap.length;
    const enoughTimes = spans || distinct >= FEWEST_TIMES + index || gap.length > 100 * left;
    const wasteful = cramped && gap.length >= 3 * grain && gap.length >= left / 2;
    if (left > 0 && enoughTimes && (wasteful || gap.length > BREAK_RATIO * left)) breaks = index + 1;
  }
  const cuts = gaps
    .slice(0, breaks)
    .map((gap) => gap.before)
    .sort((a, b) => a - b);
  const starts = [islands[0][0], ...cuts.map((before) => islands[before + 1][0])];
  return starts.map((from, index) => [from, index < cuts.length ? islands[cuts[index]][1] : end]);
}

/** Event time to a share of the whole axis, 0 to 1, and back. Every stretch has the same scale. */
export class TimeAxis {
  /** With their margins. */
  readonly stretches: Interval[];
  /** Milliseconds that the whole axis would span if it had no breaks. */
  readonly span: number;
  private readonly times: number[];
  private readonly shares: number[] = [];

  constructor(domain: TimeDomain) {
    const covered = domain.reduce((sum, [from, to]) => sum + to - from, 0);
    const margin = (atEnd: boolean): number =>
      covered > 0 ? covered * (atEnd ? END_MARGIN : BREAK_MARGIN) : LONE_SPAN;
    this.stretches = domain.map(([from, to], index) => {
      // A stretch of one outlier needs room for its date.
      const extra = domain.length > 1 && to - from < covered * LONE_MARGIN ? covered * LONE_MARGIN : 0;
      return [from - margin(index === 0) - extra, to + margin(index === domain.length - 1) + extra];
    });
    this.times = this.stretches.flat();
    const padded = this.stretches.reduce((sum, [from, to]) => sum + to - from, 0);
    this.span = padded / (1 - BREAK_WIDTH * (domain.length - 1));
    let share = 0;
    for (const [from, to] of this.stretches) {
      this.shares.push(share, (share += (to - from) / this.span));
      share += BREAK_WIDTH;
    }
  }

  shareOf(time: number): number {
    return convert(time, this.times, this.shares);
  }

  timeAt(share: number): number {
    return convert(share, this.shares, this.times);
  }
}

function convert(value: number, from: number[], to: number[]): number {
  let piece = 0;
  while (piece < from.length - 2 && value > from[piece + 1]) piece++;
  return to[piece] + ((value - from[piece]) / (from[piece + 1] - from[piece])) * (to[piece + 1] - to[piece]);
}
