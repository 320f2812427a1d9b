/** While a lesson is presented, a clicker's forward key takes the next small step through all of it. */
import { stepAt } from '../../../lessons/rules/measures';
import { isSameJob } from '../../../lessons/rules/setup';
import { play, seek, stepBy } from '../../session/playback';
import { Queue } from '../../session/queue';
import { useApp } from '../../session/state';
import { router } from '../../session/workspace/router';
import { currentSession, isAsking, type Session } from './session';
import { answer, goToStep, isUntouched, neighbourLesson, showSolution } from './steps';

/** Clickers differ in which pair they send. */
const FORWARD = ['PageDown', 'ArrowRight', 'ArrowDown'];
const BACK = ['PageUp', 'ArrowLeft', 'ArrowUp'];
/** These keep their arrow keys. */
const USES_ARROWS = 'input, select, [role=tab], [role=separator], .chart-plot, tr';
/** A step that would take more presses than this is played. */
const MOST_PRESSES = 20;

/** Presses wait their turn, so that none is lost while a step is being set up. */
const presses = new Queue();

/** True too of a solution that misses its goals, which must not hold the presenter up. */
function showsSolution({ lastSetup }: Session): boolean {
  return lastSetup.kind === 'solution' && isUntouched(useApp.getState().scenario);
}

async function forward(session: Session, from: number, to: number): Promise<void> {
  const { steps, at, verdict } = session;
  const { step, playing } = useApp.getState();
  if (isAsking(session)) return answer();
  if (step < to && playing) return seek(to);
  if (step < to) return step === from && to - from > MOST_PRESSES ? play(to) : stepBy(1);
  if (steps[at].challenge && !verdict?.solved && !showsSolution(session)) return showSolution();
  if (at < steps.length - 1) return goToStep(at + 1);
  const next = neighbourLesson(session, 1);
  if (next) router.navigate({ kind: 'lesson', value: next.id });
}

async function back(session: Session, from: number): Promise<void> {
  const { steps, at, described } = session;
  const { step, scenario } = useApp.getState();
  const changed = steps[at].challenge && described && !isSameJob(described.scenario, scenario);
  if (changed && showsSolution(session)) return goToStep(at, true);
  if (step > from) return stepBy(-1);
  if (at > 0) return goToStep(at - 1);
  const previous = neighbourLesson(session, -1);
  if (step > 0 || !previous) stepBy(-1);
  else router.navigate({ kind: 'lesson', value: previous.id }, { lessonStep: previous.steps.length });
}

async function press(key: string): Promise<void> {
  const session = currentSession();
  const { view } = useApp.getState();
  if (!session || !view) return;
  const { from = 0, to = 'end' } = session.steps[session.at];
  const [first, last] = [stepAt(view.trace, from), stepAt(view.trace, to)];
  return FORWARD.includes(key) ? forward(session, first, last) : back(session, first);
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, target } = event;
  if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector('dialog[open]')) return;
  // A clicker's "start the slides" button would reload the page.
  if (key === 'F5') return event.preventDefault();
  if (!FORWARD.includes(key) && !BACK.includes(key)) return;
  if (key.startsWith('Arrow') && (event.shiftKey || (target instanceof Element && target.closest(USES_ARROWS)))) return;
  event.preventDefault();
  event.stopPropagation();
  presses.add(() => press(key)).catch(reportError);
}

export function listenToClicker(): () => void {
  addEventListener('keydown', onKeyDown, true);
  return () => removeEventListener('keydown', onKeyDown, true);
}
