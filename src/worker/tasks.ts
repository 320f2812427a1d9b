import { exportToFlink } from '../export/flink/export-script';
import type { FlinkTarget } from '../export/flink/stores';
import { makeTest } from '../library/make-test';
import type { Scenario } from '../scenario/scenario';
import { comparison, curve, delayThatKeeps, findings } from './analyses';
import { checkLesson, lessonPicture } from './lessons';
import { lossBeyondBacklog, profile } from './profile';

/** Work for the background worker, which never delays the run on screen. */
export const TASKS = {
  findings,
  curve,
  profile,
  lossBeyondBacklog,
  delayThatKeeps,
  comparison,
  exportToFlink: async (scenario: Scenario, target: FlinkTarget) => {
    const made = await exportToFlink(scenario, target);
    return { ...made, expected: undefined };
  },
  makeTest,
  checkLesson,
  lessonPicture,
} satisfies Record<string, (scenario: Scenario, ...args: never[]) => unknown>;

export type TaskName = keyof typeof TASKS;
