/** While a lesson is presented, Page Down takes the next small step through all of it, and Page Up goes back. */
import { stepAt } from '../../../lessons/rules/measures';
import { seek, stepBy } from '../../session/playback';
import { Queue } from '../../session/queue';
import { useApp } from '../../session/state';
import { router } from '../../session/workspace/router';
import { currentSession, isAsking } from './session';
import { answer, goToStep, nextLesson, showSolution } from './steps';

/** Presses wait their turn, so that none is lost while a step is being set up. */
const presses = new Queue();

async function press(forward: boolean): Promise<void> {
  const session = currentSession();
  const { view, step, playing } = useApp.getState();
  if (!session || !view) return;
  const { steps, at, verdict } = session;
  const { from = 0, to = 'end', challenge } = steps[at];
  if (!forward) return step > stepAt(view.trace, from) || at === 0 ? stepBy(-1) : goToStep(at - 1);
  if (isAsking(session)) return answer();
  if (step < stepAt(view.trace, to)) return playing ? seek(to) : stepBy(1);
  if (challenge && !verdict?.solved) return showSolution();
  if (at < steps.length - 1) return goToStep(at + 1);
  const next = nextLesson(session);
  if (next) router.navigate({ kind: 'lesson', value: next });
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'PageDown' && event.key !== 'PageUp') return;
  if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  presses.add(() => press(event.key === 'PageDown')).catch(reportError);
}

export function listenToClicker(): () => void {
  addEventListener('keydown', onKeyDown, true);
  return () => removeEventListener('keydown', onKeyDown, true);
}
