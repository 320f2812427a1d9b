import type { Scenario } from '../../scenario/scenario';
import { useApp } from './state';

const MOST_UNDO_STEPS = 200;
/** Edits with one merge key are undone together unless this long passes between them. */
const MERGE_WITHIN = 1000;

const GESTURE = 'gesture ';

/** A merge key for edits that belong together however long they take, as those of one drag do. */
export function newGesture(): string {
  return GESTURE + Math.random();
}

export function lastEditWasPartOf(gesture: string | undefined): boolean {
  return gesture !== undefined && useApp.getState().lastEdit?.merge === gesture;
}

/** Makes the scenario the current one, as a step that can be undone. */
export function record(next: Scenario, merge?: string): void {
  const { scenario, past, lastEdit: last } = useApp.getState();
  const at = performance.now();
  const merges =
    merge !== undefined && last?.merge === merge && (merge.startsWith(GESTURE) || at - last.at < MERGE_WITHIN);
  useApp.setState({
    scenario: next,
    past: merges ? past : [...past, scenario].slice(-MOST_UNDO_STEPS),
    future: [],
    lastEdit: { merge, at },
  });
}

/** Returns whether there was a scenario to go to. */
export function travel(to: 'past' | 'future'): boolean {
  const state = useApp.getState();
  const scenario = state[to].at(-1);
  if (!scenario) return false;
  const from = to === 'past' ? 'future' : 'past';
  useApp.setState({
    scenario,
    lastEdit: undefined,
    [to]: state[to].slice(0, -1),
    [from]: [...state[from], state.scenario],
  });
  return true;
}
