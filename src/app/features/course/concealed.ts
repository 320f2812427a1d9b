import { create } from 'zustand';
import { lastStep } from '../../../trace/lookup';
import { useApp } from '../../session/state';

/** Each field holds the `opened` count of the scenario that it is true of, so that none outlasts its lesson. */
export const useVeil = create<{ liftedIn?: number; askingIn?: number; hushedIn?: number }>(() => ({}));

/** A prediction is waiting for its answer. */
export function useAsking(): boolean {
  const askingIn = useVeil((veil) => veil.askingIn);
  return useApp(({ opened, scenario }) => opened === askingIn && scenario.lesson !== undefined);
}

/** Findings and suggested delays would answer what the lesson is about to ask. */
export function useHushed(): boolean {
  const hushedIn = useVeil((veil) => veil.hushedIn);
  return useApp(({ opened, scenario }) => opened === hushedIn && scenario.lesson !== undefined);
}

/** A prediction lies ahead, so nothing on the page may tell what happens after the playhead. */
export function useConcealed(): boolean {
  const liftedIn = useVeil((veil) => veil.liftedIn);
  const asking = useAsking();
  const ahead = useApp(
    ({ opened, embed, scenario, view, step }) =>
      !embed &&
      opened !== liftedIn &&
      (scenario.lesson?.steps.some(({ predict }) => predict) ?? false) &&
      (!view || step < lastStep(view.trace)),
  );
  return asking || ahead;
}
