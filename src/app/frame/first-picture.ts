import { useApp } from '../store/state';

/** A hidden tab draws no frames, and a first run may go on and on. */
const LONGEST_WAIT = { afterRun: 1000, inAll: 10_000 };
/** The chart takes one frame to learn its size and one to draw. */
const FRAMES = 3;

/** Sets the store's `drawn` once the first picture is on screen, or it is clear that there will be none. */
export function watchForFirstPicture(): void {
  const done = (): void => useApp.setState({ drawn: true });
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
