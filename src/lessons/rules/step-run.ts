/** The run that a step's words describe. */
import { MEASURES } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';
import { measureOf, outcomeNamed, runSetup, type Ran } from './conditions';
import type { Figures } from './measures';
import { outputOf, startOf } from './setup';
import { emitOf, type StepRun } from './wording';

export function figuresOf(ran: Ran, output?: string): Figures | undefined {
  const outcome = outcomeNamed(ran, output);
  return outcome && (Object.fromEntries(MEASURES.map((name) => [name, measureOf(outcome, name)])) as Figures);
}

/** `solved` has the learner's own solutions, by step. */
export async function stepRun(
  original: Scenario,
  index: number,
  solved?: Partial<Record<number, Scenario>>,
): Promise<StepRun | undefined> {
  const ran = await runSetup(startOf(original, index, solved));
  const output = outputOf(original, index);
  const [outcome, figures] = [outcomeNamed(ran, output), figuresOf(ran, output)];
  if (!outcome || !figures) return undefined;
  return {
    scenario: ran.scenario,
    output: outcome.trace.outputs[outcome.place.output].name,
    emit: emitOf(outcome.trace),
    figures,
  };
}
