import type { FlinkTarget } from '../export/flink/stores';
import type { Scenario } from '../scenario/scenario';

/** Work for the background worker, which never delays the run on screen. */
export const TASKS = {
  findings: async (scenario: Scenario, output: string) => (await import('./analyses')).findings(scenario, output),
  curve: async (scenario: Scenario, output: string, table: string, longest: number) =>
    (await import('./analyses')).curve(scenario, output, table, longest),
  delayThatKeeps: async (scenario: Scenario, output: string, table: string, record: number) =>
    (await import('./analyses')).delayThatKeeps(scenario, output, table, record),
  comparison: async (scenario: Scenario, output: string, against: Scenario | 'complete') =>
    (await import('./analyses')).comparison(scenario, output, against),
  exportToFlink: async (scenario: Scenario, target: FlinkTarget) => {
    const made = await (await import('../export/flink/export-script')).exportToFlink(scenario, target);
    return { ...made, expected: undefined };
  },
  checkLesson: async (scenario: Scenario) => (await import('./lessons')).checkLesson(scenario),
  lessonPicture: async (scenario: Scenario) => (await import('./lessons')).lessonPicture(scenario),
} satisfies Record<string, (scenario: Scenario, ...args: never[]) => unknown>;

export type TaskName = keyof typeof TASKS;
