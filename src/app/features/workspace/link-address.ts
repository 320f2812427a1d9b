import { isSameJob } from '../../../lessons/rules/setup';
import { packScenario } from '../../../scenario/link';
import type { Scenario } from '../../../scenario/scenario';
import type { LessonPlace } from '../../session/lesson-place';
import type { Address } from '../../session/workspace/address';

/** Undefined when the scenario is too long for a link. */
export async function addressOf(scenario: Scenario, rest: Address = {}): Promise<Address | undefined> {
  const value = await packScenario(scenario);
  return value === undefined ? undefined : { ...rest, source: { kind: 'scenario', value } };
}

/** Opens on what is on screen, and in a lesson lets the other steps start from the lesson as it was written. */
export async function addressInLesson(
  scenario: Scenario,
  { index, original, asSetUp }: LessonPlace,
  playhead: Address,
): Promise<Address | undefined> {
  const rest = { ...playhead, lessonStep: index + 1 };
  if (asSetUp && isSameJob(asSetUp, scenario)) return addressOf({ ...original, title: scenario.title }, rest);
  const packed = await packScenario({ ...original, data: undefined, lesson: undefined });
  return packed === undefined ? undefined : addressOf(scenario, { ...rest, original: packed });
}
