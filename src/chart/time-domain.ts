import type { Fates } from '../trace/fates';
import type { Trace } from '../trace/trace';
import { modelOf } from './model/model';
import { findStretches, type TimeDomain } from './scales/time-axis';

/** One `timeDomain` for several charts, so that their axes line up. */
export function sharedTimeDomain(runs: { trace: Trace; fates: Fates }[]): TimeDomain {
  return findStretches(
    runs.flatMap(({ trace, fates }) => modelOf(trace, fates).domain),
    Math.max(0, ...runs.map(({ trace, fates }) => modelOf(trace, fates).grain)),
  );
}
