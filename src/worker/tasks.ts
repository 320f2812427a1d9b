import type { Scenario } from '../scenario/scenario';

/** Work for the background worker, which never delays the run on screen. */
export const TASKS = {} satisfies Record<string, (scenario: Scenario, ...args: never[]) => unknown>;

export type TaskName = keyof typeof TASKS;
