import { outcomeNamed, runSetup } from '../lessons/rules/conditions';
import type { Measured } from '../lessons/rules/measures';
import { outputOf, solutionOf, startOf, stepsOf } from '../lessons/rules/setup';
import { stepRun } from '../lessons/rules/step-run';
import type { StepRun } from '../lessons/rules/wording';
import type { Scenario } from '../scenario/scenario';
import { handOver } from './hand-over';

export { checkLesson } from '../lessons/rules/check-lesson';
export { judgeChallenge, rightAnswers } from '../lessons/rules/judge';

/** The run that a step's text describes. Its data stays behind, since the page has it. */
export async function describedRun(_: unknown, ...step: Parameters<typeof stepRun>): Promise<StepRun | undefined> {
  const run = await stepRun(...step);
  return run && { ...run, scenario: { ...run.scenario, data: undefined } };
}

/** For the gallery: the lesson with its challenge solved, since its first picture would give its prediction away. */
export async function lessonPicture(scenario: Scenario): Promise<Measured | undefined> {
  const solved = stepsOf(scenario).findIndex(({ challenge }) => challenge);
  const setup = solved < 0 ? startOf(scenario, 0) : solutionOf(scenario, solved);
  const outcome = outcomeNamed(await runSetup(setup), outputOf(scenario, 0));
  return outcome && handOver({ trace: outcome.trace, fates: outcome.fates });
}
