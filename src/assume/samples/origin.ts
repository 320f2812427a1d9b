import { isDeterministic } from '../../expressions/compile';
import { columnsOf, conjunctsOf } from '../../expressions/walk';
import { DAY, HOUR } from '../../values/calendar';
import type { Draft } from './draft';
import type { Needs } from './needs';
import { spanOf, windowStartAt, windowStartFrom, type Rhythm } from './rhythm';
import { satisfy } from './satisfy';

interface Trial {
  needs: Needs;
  rhythm: Rhythm;
  draft: Draft;
  /** Drafts a row for this time, makes the change, and gives the row's event time. */
  draftAt(time: number, change?: () => void): number;
}

/** For a filter on the hour of the day, or the day of the week. */
const OTHER_TIMES = Array.from({ length: 29 }, (_, at) => (at < 23 ? (at + 1) * HOUR : (at - 22) * DAY));

/** When the samples begin: at the usual time, or where more of them pass the filters on event time. */
export function originWithinFilters(usual: number, { needs, rhythm, draft, draftAt }: Trial): number {
  const span = spanOf(rhythm);
  draftAt(usual);
  const onTime = needs.filters
    .flatMap(conjunctsOf)
    .filter((one) => isDeterministic(one) && [...columnsOf(one)].every((cell) => draft.timeCells.has(cell)));
  const passing = (time: number): number => {
    draftAt(time);
    return onTime.filter((one) => draft.valueOf(one) === true).length;
  };
  const score = (origin: number): number =>
    passing(origin + rhythm.step) + passing(origin + span / 2) + passing(origin + span);
  if (onTime.length === 0 || score(usual) === 3 * onTime.length) return usual;

  const named = draftAt(usual, () => onTime.forEach((one) => satisfy(one, true, draft, () => true)));
  const times = [named, named - span, ...OTHER_TIMES.map((later) => usual + later)].filter(Number.isFinite);
  const origins = [
    usual,
    ...times.flatMap((time) => [windowStartFrom(time, needs, rhythm), windowStartAt(time, needs, rhythm)]),
  ];
  const scores = origins.map(score);
  return origins[scores.indexOf(Math.max(...scores))];
}
