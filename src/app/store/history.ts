import type { Scenario } from '../../scenario/scenario';
import { useApp } from './state';

const MOST_UNDO_STEPS = 200;
/** Edits with one merge key are undone together unless this long passes between them. */
const MERGE_WITHIN = 1000;

let last: { merge?: string; at: number } | undefined;

/** Makes the scenario the current one, as a step that can be undone. */
export function record(next: Scenario, merge?: string): void {
  const { scenario, past } = useApp.getState();
  const at = performance.now();
  const merges = merge !== undefined && last?.merge === merge && at - last.at < MERGE_WITHIN;
  last = { merge, at };
  useApp.setState({ scenario: next, past: merges ? past : [...past, scenario].slice(-MOST_UNDO_STEPS), future: [] });
}

/** Returns whether there was a scenario to go to. */
export function travel(to: 'past' | 'future'): boolean {
  const state = useApp.getState();
  const scenario = state[to].at(-1);
  if (!scenario) return false;
  last = undefined;
  const from = to === 'past' ? 'future' : 'past';
  useApp.setState({ scenario, [to]: state[to].slice(0, -1), [from]: [...state[from], state.scenario] });
  return true;
}

export function startHistory(): Pick<ReturnType<typeof useApp.getState>, 'past' | 'future'> {
  last = undefined;
  return { past: [], future: [] };
}
