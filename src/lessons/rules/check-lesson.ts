/** Takes a lesson as a learner would, and tells its author what would not work. */
import type { Condition, LessonStep } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';
import { lastStep } from '../../trace/lookup';
import { FaultError } from '../../values/fault';
import { definitionOf } from '../glossary';
import { outcomeNamed, runSetup, type Ran } from './conditions';
import { judgeChallenge, rightAnswers } from './judge';
import { paragraphsOf } from './prose';
import { keptStep, outputOf, solutionOf, startOf, stepsOf } from './setup';

export async function checkLesson(original: Scenario): Promise<string[]> {
  const steps = stepsOf(original);
  const problems = steps.length === 0 ? ['The lesson has no steps.'] : [];
  for (const index of steps.keys()) {
    const found = await checkStep(original, index).catch((error: unknown) => {
      if (error instanceof FaultError) return [`its script does not run. ${error.message}`];
      throw error;
    });
    problems.push(...found.map((problem) => `Step ${index + 1}: ${problem}`));
  }
  return problems;
}

/** All of a step's prose. */
export function proseOf({ text, predict, challenge }: LessonStep): string[] {
  return [
    text,
    ...(predict ? [...(predict.choices ?? []).map((choice) => choice.text), predict.explanation] : []),
    ...(challenge ? [...challenge.goals.map((goal) => goal.text), ...challenge.hints, challenge.explanation] : []),
  ];
}

async function checkStep(original: Scenario, index: number): Promise<string[]> {
  const step = stepsOf(original)[index];
  const start = await runSetup(startOf(original, index));
  const problems = [...checkWording(step), ...checkChanges(original, index), ...checkPlaces(start, index)];
  if (step.predict && rightAnswers(start, index).length === 0) problems.push('its prediction has no right answer.');
  if (!step.challenge) return problems;

  if ((await judgeChallenge(start, original, index)).solved) problems.push('its challenge is solved from the start.');
  const { goals, objection } = await judgeChallenge(await runSetup(solutionOf(original, index)), original, index);
  if (objection) problems.push(`its solution changes something that is not in "may". ${objection}`);
  step.challenge.goals.forEach(({ text }, goal) => {
    const { holds, now } = goals[goal];
    if (!holds) problems.push(`its solution misses the goal “${text}”${now ? ` (${now})` : ''}.`);
  });
  return problems;
}

function* checkWording(step: LessonStep): Generator<string> {
  const { predict, challenge } = step;
  if (predict && challenge) yield 'it has both a prediction and a challenge. Give each a step.';
  if (predict && !predict.pick === !predict.choices) yield 'its prediction needs either "pick" or "choices".';
  const conditions = [...(predict?.choices ?? []), ...(challenge?.goals ?? [])].flatMap((each) => each.if ?? []);
  if (!conditions.every(statesSomething))
    yield 'a condition needs "rows", "standing", "sortedBy", or "measure" with "atLeast" or "atMost".';
  for (const piece of proseOf(step).flatMap(paragraphsOf).flat()) {
    if (piece.kind === 'term' && !definitionOf(piece.term)) yield `the glossary has no “${piece.term}”.`;
  }
}

function statesSomething({ measure, atLeast, atMost, rows, standing, sortedBy }: Condition): boolean {
  const bounded = atLeast !== undefined || atMost !== undefined;
  return measure ? bounded : !bounded && (rows ?? standing ?? sortedBy) !== undefined;
}

function* checkChanges(original: Scenario, index: number): Generator<string> {
  const steps = stepsOf(original);
  const { keep, set, challenge } = steps[index];
  const kept = keptStep(steps, index);
  if (keep && kept < 0) yield 'it has "keep", but no challenge comes before it.';
  let { script } = kept < 0 ? original : solutionOf(original, kept).scenario;
  for (const change of [set, challenge?.solution]) {
    if (change?.source !== undefined && !original.process) yield 'it sets "source", but there is no process function.';
    for (const each of change?.replace ?? []) {
      if (!script.includes(each.find)) yield `the script has no “${each.find}” to replace.`;
      script = script.replace(each.find, () => each.with);
    }
  }
}

function* checkPlaces(start: Ran, index: number): Generator<string> {
  const { scenario } = start;
  const { from, to, point } = stepsOf(scenario)[index];
  const name = outputOf(scenario, index);
  const trace = outcomeNamed(start, name)?.trace;
  if (!trace) return yield name ? `there is no output ${name}.` : 'the script has no query.';
  const last = lastStep(trace);
  if ([from, to].some((at) => typeof at === 'number' && at > last)) yield `the run ends at step ${last}.`;
  if (point?.records?.some((record) => record >= trace.records.count))
    yield `it points past the last record, which is number ${trace.records.count - 1}.`;
  if (point?.panes?.some((pane) => pane >= trace.panes.count))
    yield `it points at a pane that never opens: there are ${trace.panes.count}.`;
  const code = point?.code;
  if (code && !scenario.script.includes(code) && !scenario.process?.source.includes(code))
    yield `there is no “${code}” to point at.`;
}
