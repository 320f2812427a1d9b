/** What the page does for a user's long run: an overview, a culprit's records alone, and the profile first. */
import { create } from 'zustand';
import { seek } from './playback';
import { select } from './selection';
import { useApp, type View } from './state';

/** From this many records on, single rows cannot be followed by eye. */
const LONG_RUN = 5000;

export interface Spotlight {
  /** It lasts for as long as this is on screen. */
  view: View;
  label: string;
  records: Int32Array;
}

/** `overviews` counts the returns to the overview, each of which resets the chart's zoom. */
export const useLongRun = create<{ spotlight?: Spotlight; overviews: number; profiling: boolean }>(() => ({
  overviews: 0,
  profiling: false,
}));

export function opensOnOverview({ scenario, trace, fates }: View): boolean {
  return !scenario.lesson && scenario.data !== undefined && trace.records.count >= LONG_RUN && fates.dropped.count > 0;
}

/** From this many records on, the delay curve's runs would keep the profile waiting for seconds. */
const SLOW_TO_RERUN = 200_000;

/** The two share the background worker, and the user has asked for the profile. */
export function useCurveYields(): boolean {
  const isSlow = useApp(({ view }) => (view?.trace.records.count ?? 0) >= SLOW_TO_RERUN);
  return useLongRun(({ profiling }) => profiling) && isSlow;
}

export function useSpotlight(view: View | undefined): Spotlight | undefined {
  return useLongRun(({ spotlight }) => (spotlight?.view === view ? spotlight : undefined));
}

/** The whole run at its end: every record, or only the spotlight's. */
export function showOverview(spotlight?: Spotlight): void {
  select(null);
  seek('end');
  useLongRun.setState(({ overviews }) => ({ spotlight, overviews: overviews + 1 }));
}

// A spotlight must not keep an old run's trace alive.
useApp.subscribe(({ view }) => {
  const { spotlight } = useLongRun.getState();
  if (spotlight && spotlight.view !== view) useLongRun.setState({ spotlight: undefined });
});
