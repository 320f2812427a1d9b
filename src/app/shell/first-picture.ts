import { create } from 'zustand';
import { useApp } from '../session/state';
import { toast } from '../ui/toast';
import type * as LaterParts from './later-parts';

/** A hidden tab draws no frames, and a first run may go on and on. */
const LONGEST_WAIT = { afterRun: 1000, inAll: 10_000 };
/** The chart takes one frame to learn its size and one to draw. */
const FRAMES = 3;

/** Empty until they have loaded. They are not `lazy()`, so that the page is not reported settled without them. */
export const useLaterParts = create<Partial<typeof LaterParts>>(() => ({}));

async function loadTheRest(): Promise<void> {
  if (useApp.getState().drawn) return;
  try {
    useLaterParts.setState({ ...(await import('./later-parts')) });
  } catch {
    toast('Part of the page could not be loaded. Reload it to try again.', { tone: 'error' });
  }
  useApp.setState({ drawn: true });
}

/** Sets the store's `drawn` once the first picture is on screen, or it is clear that there will be none. */
export function watchForFirstPicture(): void {
  const done = (): void => void loadTheRest();
  const afterFrames = (frames: number): void =>
    frames === 0 ? done() : void requestAnimationFrame(() => afterFrames(frames - 1));
  setTimeout(done, LONGEST_WAIT.inAll);
  const unsubscribe = useApp.subscribe(({ busy }) => {
    if (busy) return;
    unsubscribe();
    afterFrames(FRAMES);
    setTimeout(done, LONGEST_WAIT.afterRun);
  });
}
