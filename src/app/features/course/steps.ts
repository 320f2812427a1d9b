/** What the learner can do in a lesson. */
import { LESSONS } from '../../../lessons/catalog';
import { stepAt } from '../../../lessons/rules/measures';
import { outputOf, solutionOf, startOf, type Setup } from '../../../lessons/rules/setup';
import type { Lesson } from '../../../scenario/lesson';
import type { Scenario } from '../../../scenario/scenario';
import { ask } from '../../session/answers';
import { edit } from '../../session/editing';
import { newGesture } from '../../session/history';
import { chooseOutput } from '../../session/outputs';
import { pause, play, seek } from '../../session/playback';
import { runner } from '../../session/runner';
import { select } from '../../session/selection';
import { useApp } from '../../session/state';
import { useSaving } from '../../session/workspace/autosave';
import { currentSession, isAsking, markDone, updateSession, type Session, type SetupKind } from './session';

function isSame(first: Scenario, second: Scenario): boolean {
  const textOf = (scenario: Scenario): string => JSON.stringify({ ...scenario, title: '', data: '', lesson: '' });
  return first.data === second.data && textOf(first) === textOf(second);
}

/** Whether the scenario is still as the lesson last set it up. */
export function isUntouched(scenario: Scenario): boolean {
  const last = currentSession()?.lastSetup;
  return last !== undefined && isSame(last.result, scenario);
}

/** One undoable edit, or none if it would change nothing. */
async function setUp(setup: Setup, kind: SetupKind): Promise<void> {
  const { scenario, opened } = useApp.getState();
  const merge = newGesture();
  useSaving.setState({ lessonEdit: merge });
  const last = currentSession()?.lastSetup;
  const sameAsLast =
    last && isSame(last.setup.scenario, setup.scenario) && sameControls(last.setup, setup) && isUntouched(scenario);
  if (!sameAsLast) {
    if (!isSame(scenario, setup.scenario)) edit({ ...setup.scenario, title: scenario.title }, { merge });
    if (Object.keys(setup.controls).length > 0) edit({ rewrite: 'controls', change: setup.controls }, { merge });
  }
  await runner.settled();
  if (useApp.getState().opened === opened)
    updateSession({ lastSetup: { kind, setup, result: useApp.getState().scenario } });
}

const sameControls = (first: Setup, second: Setup): boolean =>
  JSON.stringify(first.controls) === JSON.stringify(second.controls);

/** `afresh` forgets the learner's try at the step's challenge. */
export async function goToStep(index: number, afresh = false): Promise<void> {
  const session = currentSession();
  const step = session?.steps[index];
  if (!session || !step) return;
  const moves = session.moves + 1;
  const { original, opened, solved } = session;
  const superseded = (): boolean => currentSession()?.moves !== moves || useApp.getState().opened !== opened;
  const attempts = { ...session.attempts };
  if (session.steps[session.at].challenge && !session.entering) attempts[session.at] = useApp.getState().scenario;
  if (afresh) attempts[index] = undefined;
  pause();
  select(null);
  updateSession({ at: index, moves, attempts, verdict: undefined, described: undefined, entering: true });
  // A rewrite that is still under way would land on the next step's scenario.
  await runner.settled();
  if (superseded()) return;
  seek(0);
  const attempt = attempts[index];
  if (attempt) await setUp({ scenario: attempt, controls: {} }, 'attempt');
  else await setUp(startOf(original, index, solved), 'start');
  const output = outputOf(original, index) ?? useApp.getState().run?.outputs.at(-1)?.name;
  if (output !== undefined && !superseded()) await chooseOutput(output);
  if (superseded()) return;
  seek(step.predict && session.answers[index] ? (step.to ?? 'end') : (step.from ?? 0));
  useApp.setState({ rightTab: step.tab ?? 'output' });
  updateSession({ entering: false });
}

/** Judges the guess, then plays what happens. */
export async function answer(given?: number): Promise<void> {
  const session = currentSession();
  if (!session || session.entering || !isAsking(session)) return;
  const { at, opened, steps } = session;
  // The question is about the step's own scenario, whatever was tried out meanwhile.
  await goToStep(at);
  const right = await ask('rightAnswers', at);
  const now = currentSession();
  if (!right || now?.opened !== opened || now.at !== at) return;
  updateSession({ answers: { ...now.answers, [at]: { given, right } } });
  markDone(now);
  const { view, step } = useApp.getState();
  const end = view ? stepAt(view.trace, steps[at].to ?? 'end') : 0;
  if (step < end) play(end);
}

/** The course's next or previous lesson, if this is one of its own. */
export function neighbourLesson({ builtIn, original }: Session, direction: 1 | -1): Lesson | undefined {
  const index = LESSONS.indexOf(original) + direction;
  return builtIn && index >= 0 ? LESSONS.at(index)?.lesson : undefined;
}

export async function showSolution(): Promise<void> {
  const session = currentSession();
  if (!session) return;
  await setUp(solutionOf(session.original, session.at), 'solution');
  const { opened, step } = useApp.getState();
  if (opened === session.opened && step === 0) seek(session.steps[session.at].to ?? 'end');
}
