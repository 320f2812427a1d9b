import type { AppState } from '../../session/state';

/** With fewer, the chart and the findings show each record. */
const FEWEST_RECORDS = 100;

/** A profile has something to say of a user's file, or of any longer run that drops records. */
export function hasProfile({ view, hintsHidden, presenting }: AppState): boolean {
  if (!view || view.scenario.lesson || hintsHidden || presenting) return false;
  const { trace, fates, scenario } = view;
  if (trace.records.count < FEWEST_RECORDS || trace.sources.every(({ generator }) => generator === 'none'))
    return false;
  return scenario.data !== undefined || fates.dropped.count > 0;
}
