import { lastStep } from '../../trace/lookup';
import type { Trace } from '../../trace/trace';
import { useApp, type AppState } from './state';

/** In a run of more steps than this, playing and scrubbing pass several a frame. */
const MANY_STEPS = 400;
const CATCH_UP_EVERY = 400;

let timer: ReturnType<typeof setTimeout> | undefined;

/** The step that tables and sentences show. While the playhead races, they follow it only a few times a second. */
export function readingStep({ laggingStep, step }: AppState): number {
  return laggingStep ?? step;
}

/** The store's `laggingStep` for a jump of the playhead. */
export function lagFor(trace: Trace, step: number): number | undefined {
  if (lastStep(trace) <= MANY_STEPS) return undefined;
  if (timer !== undefined) return useApp.getState().laggingStep ?? step;
  timer = setTimeout(catchUp, CATCH_UP_EVERY);
  return step;
}

function catchUp(): void {
  const { step, laggingStep = step } = useApp.getState();
  const racing = laggingStep !== step;
  timer = racing ? setTimeout(catchUp, CATCH_UP_EVERY) : undefined;
  useApp.setState({ laggingStep: racing ? step : undefined });
}
