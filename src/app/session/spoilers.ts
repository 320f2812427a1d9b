/** What the page must hold back so as not to give a lesson's answers away. */
import { lastStep } from '../../trace/lookup';
import { useApp } from './state';

/** A prediction is waiting for its answer. */
export function useAsking(): boolean {
  return useApp((state) => state.asking);
}

/** Findings and suggested delays would answer what the lesson is about to ask. */
export function useHintsHidden(): boolean {
  return useApp((state) => state.hintsHidden);
}

/** A prediction lies ahead, so nothing on the page may tell what happens after the playhead. */
export function useFutureHidden(): boolean {
  return useApp(({ asking, futureRevealed, embed, scenario, view, step }) => {
    const predicts = scenario.lesson?.steps.some(({ predict }) => predict) ?? false;
    return asking || (predicts && !embed && !futureRevealed && (!view || step < lastStep(view.trace)));
  });
}
