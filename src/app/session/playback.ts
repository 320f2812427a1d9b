import { bookmarkAt, matchingBookmark, stepOfBookmark } from '../../trace/bookmark';
import { lastStep } from '../../trace/lookup';
import type { Selection } from '../../trace/selection';
import type { Trace } from '../../trace/trace';
import { lagFor } from './reading-step';
import { tableOfRecord, useApp, type AppState, type View } from './state';

const MANUAL_STEP_DURATION = 350;
/** Frames stop in a hidden tab; playback goes on from where it was. */
const LONGEST_FRAME = 250;

/** A lesson-sized run is narrated, one step at a time. */
const SLOWEST_STEP = 900;
/** A longer one takes about this long in all. */
const LONGEST_PLAY = 45_000;
/** Below this, a step is too short to animate or to read about. */
export const QUICK_STEP = 120;

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 16];

/** Milliseconds a step. */
export function stepInterval(steps: number, speed: number): number {
  return Math.min(SLOWEST_STEP, LONGEST_PLAY / Math.max(1, steps)) / speed;
}

export function carryPlayheadTo(trace: Trace): void {
  const { view, step } = useApp.getState();
  if (view && view.trace !== trace) useApp.setState({ bookmark: matchingBookmark(view.trace, step, trace) });
}

function moveTo(trace: Trace, step: number, stepDuration: number): void {
  const lag = stepDuration > 0 ? { laggingStep: undefined } : lagFor(trace, step);
  useApp.setState({ step, stepDuration, bookmark: bookmarkAt(trace, step), ...lag });
}

/** While a run is pending, the step is meant for its result too. */
export function seek(target: number | 'end', stepDuration = 0): void {
  pause();
  const wanted = target === 'end' ? target : { step: target };
  const { view, busy } = useApp.getState();
  if (view) moveTo(view.trace, stepOfBookmark(view.trace, wanted), stepDuration);
  if (!view || busy) useApp.setState({ bookmark: wanted });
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
  let frame = requestAnimationFrame(advance);
  const unsubscribe = useApp.subscribe(({ playing }) => {
    if (playing) return;
    cancelAnimationFrame(frame);
    unsubscribe();
  });
}

export function pause(): void {
  if (useApp.getState().playing) useApp.setState({ playing: false, laggingStep: undefined });
}

export function togglePlay(): void {
  if (useApp.getState().playing) pause();
  else play();
}

/** Puts another picture on screen, keeping the playhead and, where it still means something, the selection. */
export function showView(view: View | undefined, also: Partial<AppState> = {}): void {
  const { view: before, selection, bookmark } = useApp.getState();
  const step = view ? stepOfBookmark(view.trace, bookmark) : 0;
  // A bare step number, as an address gives, is tied to a record as soon as there is a trace.
  const bare = view && bookmark !== 'end' && 'step' in bookmark;
  useApp.setState({
    ...also,
    view,
    step,
    bookmark: bare ? bookmarkAt(view.trace, step) : bookmark,
    stepDuration: 0,
    laggingStep: undefined,
    selection: view && before && selection && outlasts(selection, before, view) ? selection : null,
  });
}

function outlasts(selection: Selection, before: View, after: View): boolean {
  if (before.job !== after.job) return false;
  if (selection.kind === 'record')
    return tableOfRecord(after, selection.record) === tableOfRecord(before, selection.record);
  return before.trace === after.trace && selection.kind !== 'row';
}
