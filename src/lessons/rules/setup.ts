/** What a step does to the scenario. The page needs it too, so it parses no SQL: the controls are left to the caller. */
import type { ControlChange } from '../../controls/controls';
import type { Change, LessonStep } from '../../scenario/lesson';
import { assumingByDefault, type Scenario } from '../../scenario/scenario';

export interface Setup {
  scenario: Scenario;
  /** Still to be applied to it. */
  controls: ControlChange;
}

export function stepsOf({ lesson }: Scenario): LessonStep[] {
  return lesson?.steps ?? [];
}

export function outputOf({ lesson }: Scenario, index: number): string | undefined {
  return lesson?.steps[index].output ?? lesson?.opensOn;
}

/** The step whose work a `keep` step goes on with, or -1. */
export function keptStep(steps: LessonStep[], index: number): number {
  return steps[index].keep ? steps.slice(0, index).findLastIndex(({ challenge }) => challenge) : -1;
}

/** `solved` has the learner's own solutions, by step. */
export function startOf(original: Scenario, index: number, solved: Partial<Record<number, Scenario>> = {}): Setup {
  const steps = stepsOf(original);
  const kept = keptStep(steps, index);
  const own = kept < 0 ? original : solved[kept];
  return changed(own ? { scenario: own, controls: {} } : solutionOf(original, kept), steps[index].set);
}

export function solutionOf(original: Scenario, index: number): Setup {
  return changed(startOf(original, index), stepsOf(original)[index].challenge?.solution);
}

function changed(setup: Setup, { replace = [], source, ...controls }: Change = {}): Setup {
  let { scenario } = setup;
  for (const each of replace) scenario = { ...scenario, script: scenario.script.replace(each.find, () => each.with) };
  if (source !== undefined && scenario.process) scenario = { ...scenario, process: { ...scenario.process, source } };
  return { scenario, controls: { ...setup.controls, ...controls } };
}

/** Whether the two have the same code, data, feeds and settings. */
export function isSameJob(first: Scenario, second: Scenario): boolean {
  const jobOf = (scenario: Scenario): string =>
    canonicalJson({
      ...assumingByDefault(scenario),
      version: undefined,
      title: undefined,
      data: undefined,
      lesson: undefined,
    });
  return jobOf(first) === jobOf(second) && (first.data === second.data || isSameData(first, second));
}

function isSameData(first: Scenario, second: Scenario): boolean {
  return canonicalJson(first.data ?? {}) === canonicalJson(second.data ?? {});
}

/** The same text whatever the order of the fields, which parsing changes. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}
