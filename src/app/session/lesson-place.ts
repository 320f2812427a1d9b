import { create } from 'zustand';
import type { LessonStep } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';

/** Where the learner is in a lesson, for the parts of the page that pass it on or make room for it. */
export interface LessonPlace {
  /** Counts from 0. */
  index: number;
  /** The lesson as it was handed out. */
  original: Scenario;
  /** What the step made of it, if a fresh visit to the step makes the same. */
  asSetUp?: Scenario;
}

export const useLessonPlace = create<{ place?: LessonPlace }>(() => ({}));

/** False outside a lesson. */
export function useLessonStep(test: (step: LessonStep) => boolean): boolean {
  return useLessonPlace(({ place }) => {
    const step = place?.original.lesson?.steps[place.index];
    return step !== undefined && test(step);
  });
}
