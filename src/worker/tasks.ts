import type { FlinkTarget } from '../export/flink/stores';
import type { Scenario } from '../scenario/scenario';

/** Work for the background worker, which never delays the run on screen. */
export const TASKS = {
  exportToFlink: async (scenario: Scenario, target: FlinkTarget) => {
    const made = await (await import('../export/flink/export-script')).exportToFlink(scenario, target);
    return { ...made, expected: undefined };
  },
} satisfies Record<string, (scenario: Scenario, ...args: never[]) => unknown>;

export type TaskName = keyof typeof TASKS;
