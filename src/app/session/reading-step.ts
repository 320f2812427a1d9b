import { lastStep } from '../../trace/lookup';
import type { Trace } from '../../trace/trace';
import { useApp, type AppState } from './state';

/** In a run of more steps than this, playing and scrubbing pass several a frame. */
const MANY_STEPS = 400;
const CATCH_UP_EVERY = 400;

/** The step that tables and sentences show. While the playhead races, they follow it only a few times a second. */
export function readingStep({ laggingStep, step }: AppState): number {
  return laggingStep ?? step;
}

/** What a jump of the playhead changes in the store besides. */
export function lagFor(trace: Trace, step: number): Partial<AppState> {
  if (lastStep(trace) <= MANY_STEPS) return { laggingStep: undefined };
  const { catchUpDue, laggingStep = step } = useApp.getState();
  if (catchUpDue) return { laggingStep };
  setTimeout(catchUp, CATCH_UP_EVERY);
  return { laggingStep: step, catchUpDue: true };
}

function catchUp(): void {
  const { step, laggingStep = step } = useApp.getState();
  const racing = laggingStep !== step;
  if (racing) setTimeout(catchUp, CATCH_UP_EVERY);
  useApp.setState({ laggingStep: racing ? step : undefined, catchUpDue: racing });
}
