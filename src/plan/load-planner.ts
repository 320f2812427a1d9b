import { loadLibrariesFor } from '../expressions/libraries';
import type { RareParts } from './rare-parts';

/** Every script that needs one of the rare parts has one of these words. */
const NEEDS_RARE_PARTS = /MATCH_RECOGNIZE|SYSTEM_TIME|ALTER|datagen|faker|\/\*\+/i;

let loaded: RareParts | undefined;

/** Loads the functions and clauses that the script needs and the first picture does not. Await it before planning. */
export async function loadPlannerFor(script: string): Promise<void> {
  await Promise.all([loadLibrariesFor(script), NEEDS_RARE_PARTS.test(script) && import('./rare-parts')]);
}

export function provideRareParts(parts: RareParts): void {
  loaded = parts;
}

export function rareParts(): RareParts {
  if (!loaded) throw new Error('This part of the planner is not loaded; await loadPlannerFor first.');
  return loaded;
}
