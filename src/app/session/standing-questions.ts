import type { StandingQuestion } from '../../worker/at-playhead';

/** What the panels on screen ask at the playhead. Each run is asked the same. */
export const standingQuestions = new Set<StandingQuestion>();
