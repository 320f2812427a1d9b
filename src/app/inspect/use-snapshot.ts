import { useState } from 'react';
import type { OperatorSnapshot } from '../../trace/run';
import type { Trace } from '../../trace/trace';
import { useAnswered } from '../store/answers';
import { useApp } from '../store/state';

/** A snapshot runs the job again, so in a run longer than this it waits for playback to pause. */
const MOST_STEPS_WHILE_PLAYING = 20_000;

/** The inside of every operator at the playhead. */
export function useSnapshot(): { trace: Trace; output: number; operators: OperatorSnapshot[] } | undefined {
  const live = useApp(({ step, playing, view }) =>
    playing && view && view.trace.steps.count > MOST_STEPS_WHILE_PLAYING ? undefined : step,
  );
  const [step, setStep] = useState(live ?? 0);
  if (live !== undefined && live !== step) setStep(live);
  const answered = useAnswered('snapshot', [live ?? step]);
  return answered && { trace: answered.view.trace, output: answered.view.output, operators: answered.answer };
}
