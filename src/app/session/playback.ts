import { bookmarkAt, matchingBookmark, stepOfBookmark, type Bookmark } from '../../trace/bookmark';
import { lastStep } from '../../trace/lookup';
import type { Trace } from '../../trace/trace';
import { QUICK_STEP, stepInterval } from './pace';
import { lagFor } from './reading-step';
import { useApp } from './state';

const MANUAL_STEP_DURATION = 350;
/** Frames stop in a hidden tab; playback goes on from where it was. */
const LONGEST_FRAME = 250;

/** Where the user last put the playhead. Reruns leave it alone, so dragging a control to and fro comes back to it. */
let bookmark: Bookmark = { step: 0 };
let frame: number | undefined;

export function currentBookmark(): Bookmark {
  return bookmark;
}

/** The playhead's step in a trace that is about to be shown. */
export function stepIn(trace: Trace): number {
  const step = stepOfBookmark(trace, bookmark);
  if (bookmark !== 'end' && 'step' in bookmark) bookmark = bookmarkAt(trace, step);
  return step;
}

export function carryPlayheadTo(trace: Trace): void {
  const { view, step } = useApp.getState();
  if (view && view.trace !== trace) bookmark = matchingBookmark(view.trace, step, trace);
}

function moveTo(trace: Trace, step: number, stepDuration: number): void {
  bookmark = bookmarkAt(trace, step);
  useApp.setState({ step, stepDuration, laggingStep: stepDuration > 0 ? undefined : lagFor(trace, step) });
}

/** While a run is pending, the step is meant for its result too. */
export function seek(target: number | 'end', stepDuration = 0): void {
  pause();
  const wanted = target === 'end' ? target : { step: target };
  const { view, busy } = useApp.getState();
  if (view) moveTo(view.trace, stepOfBookmark(view.trace, wanted), stepDuration);
  if (!view || busy) bookmark = wanted;
}

export function stepBy(steps: number): void {
  seek(useApp.getState().step + steps, MANUAL_STEP_DURATION);
}

/** Plays to the given step or the end. From there, it starts over. */
export function play(until = Infinity): void {
  pause();
  const { view, step } = useApp.getState();
  if (!view) return;
  const startsOver = step >= Math.min(until, lastStep(view.trace));
  if (startsOver) moveTo(view.trace, 0, 0);
  useApp.setState({ playing: true });
  let owed = startsOver ? 0.5 : 1;
  let before: number | undefined;

  const advance = (now: number): void => {
    const { view, step, speed } = useApp.getState();
    if (!view) return pause();
    const end = Math.min(until, lastStep(view.trace));
    const interval = stepInterval(lastStep(view.trace), speed);
    owed += Math.min(now - (before ?? now), LONGEST_FRAME) / interval;
    before = now;
    const next = Math.min(end, step + Math.floor(owed));
    owed %= 1;
    frame = requestAnimationFrame(advance);
    if (next > step) moveTo(view.trace, next, interval < QUICK_STEP ? 0 : Math.min(1000, interval * 0.8));
    if (next >= end) pause();
  };
  frame = requestAnimationFrame(advance);
}

export function pause(): void {
  if (frame === undefined) return;
  cancelAnimationFrame(frame);
  frame = undefined;
  useApp.setState({ playing: false, laggingStep: undefined });
}

export function togglePlay(): void {
  if (useApp.getState().playing) pause();
  else play();
}
