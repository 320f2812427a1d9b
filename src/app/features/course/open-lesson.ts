/** Starts the session of a lesson that has come on screen: at its first step, where it was left, or where a link says. */
import { courseLessonOf } from '../../../lessons/identity';
import { stepAt } from '../../../lessons/rules/measures';
import type { Lesson } from '../../../scenario/lesson';
import { unpackScenario } from '../../../scenario/link';
import type { Scenario } from '../../../scenario/scenario';
import { ask } from '../../session/answers';
import { chooseOutput } from '../../session/outputs';
import { seek } from '../../session/playback';
import { useApp } from '../../session/state';
import { parseAddress, type Address } from '../../session/workspace/address';
import { useSaving } from '../../session/workspace/autosave';
import { toast } from '../../ui/toast';
import { readPlace } from './places';
import { claimSharedProgress, progressKey, readProgress } from './progress';
import { currentSession, updateSession, useSession, type Session } from './session';
import { goToStep } from './steps';

export async function openLesson(opened: number, asOpened: Scenario, lesson: Lesson): Promise<void> {
  // Lets the router finish, so that the saved work and the address are those of this scenario.
  await Promise.resolve();
  const { work } = useSaving.getState();
  const address = parseAddress(location.hash);
  const place = work && readPlace(work.id, asOpened);
  const handedOut = address.original === undefined ? undefined : await unpackOriginal(address.original, asOpened);
  if (useApp.getState().opened !== opened) return;

  const ours = courseLessonOf(lesson);
  const original = ours ?? place?.original ?? handedOut ?? asOpened;
  const { steps } = original.lesson ?? lesson;
  const key = progressKey(original, ours !== undefined);
  claimSharedProgress(key);
  const progress = readProgress(key);
  const reloaded = opened === 1 && wasReloaded();
  const named = address.lessonStep !== undefined && steps[address.lessonStep - 1] ? address.lessonStep - 1 : undefined;
  const resumed = place ? place.at : (named ?? (!work && reloaded ? progress?.at : undefined));
  const at = resumed !== undefined && steps[resumed] ? resumed : 0;
  // The first release wrote `step=0` into every link that it handed out.
  const linked = address.step !== undefined && (address.step !== 0 || address.source?.kind !== 'scenario');
  const session: Session = {
    opened,
    original,
    steps,
    builtIn: ours !== undefined,
    linked,
    progressKey: key,
    at,
    done: progress?.done ?? [],
    answers: {},
    attempts: { ...place?.attempts, ...(handedOut && { [at]: asOpened }) },
    solved: place?.solved ?? {},
    entering: false,
    moves: 0,
    lastSetup: {
      kind: steps[at].set ? 'attempt' : 'start',
      setup: { scenario: original, controls: {} },
      result: original,
    },
  };
  useSession.setState({ session });

  // What the user has done meanwhile has the last word, and so has saved work at its own step.
  const { playing, past, step } = useApp.getState();
  if (past.length > 0 || playing || (place && (named ?? at) === at)) return;
  const { set, keep, output, tab, from } = steps[at];
  const setsUp = (set ?? keep ?? output ?? tab ?? from) !== undefined;
  if (named === undefined && !(setsUp && (resumed !== undefined || (!linked && step === 0)))) return;
  await goToStep(named ?? at);
  // Only a link's own edits are an attempt, and only until the learner leaves a step that is no challenge.
  if (handedOut && !steps[at].challenge) updateSession({ attempts: {} });
  if (linked || named !== undefined) await showAddressed(address, opened, !reloaded);
}

/** A link holds the original without the data and the lesson, which its scenario has. */
async function unpackOriginal(packed: string, { data, lesson }: Scenario): Promise<Scenario | undefined> {
  try {
    return { ...(await unpackScenario(packed)), lesson, ...(data && { data }) };
  } catch {
    toast('Part of this link is damaged, so the lesson’s other steps start from what you see here.', { tone: 'error' });
    return undefined;
  }
}

/** A link that was made after a question had been answered shows the answer, as the sender's page did. */
async function showAddressed({ step, output }: Address, opened: number, mayAnswer: boolean): Promise<void> {
  if (output !== undefined) await chooseOutput(output);
  const session = currentSession();
  const { view } = useApp.getState();
  if (step === undefined || !view || session?.opened !== opened) return;
  const { predict, from = 0 } = session.steps[session.at];
  if (predict && stepAt(view.trace, step) > stepAt(view.trace, from)) {
    const right = mayAnswer && (await ask('rightAnswers', session.at));
    if (!right || currentSession()?.moves !== session.moves) return;
    updateSession({ answers: { [session.at]: { right } } });
  }
  seek(step);
}

function wasReloaded(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload';
}
