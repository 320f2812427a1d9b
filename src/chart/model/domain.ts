import { findStretches, type Interval, type TimeDomain } from '../scales/time-axis';
import type { Model } from './model';
import { leaderOf } from './pane-groups';
import { strideFor } from './span-index';

const DOMAIN_SAMPLES = 2000;

type Parts = Pick<Model, 'trace' | 'feeding' | 'byClock' | 'bins' | 'kept' | 'grain'>;

/** Windows that dropped their records count too, and watermarks do not, so the axis stays put as the delay changes. */
export function findDomain({ trace, feeding, byClock, bins, kept, grain }: Parts): TimeDomain {
  const { groups } = kept;
  const { records, panes, drops } = trace;
  const intervals: Interval[] = [];
  const add = (from: number, to: number): void => {
    if (Number.isFinite(from) && Number.isFinite(to)) intervals.push([from, to]);
  };
  const sample = (count: number, visit: (index: number) => void): void => {
    for (let i = count - 1; i >= 0; i -= strideFor(count, DOMAIN_SAMPLES)) visit(i);
  };
  bins.visit(0, records.count, DOMAIN_SAMPLES, DOMAIN_SAMPLES / 4, (record) =>
    add(records.time[record], records.time[record]),
  );
  sample(groups.count, (group) => {
    const pane = leaderOf(groups, group);
    if (!byClock[panes.operator[pane]]) add(panes.start[pane], panes.end[pane]);
  });
  sample(drops.count, (drop) => feeding[drops.operator[drop]] && add(drops.windowStart[drop], drops.bound[drop]));
  if (intervals.length === 0) add(trace.startTime, trace.startTime);
  return findStretches(intervals, groups.merging.includes(1) ? 0 : grain);
}
