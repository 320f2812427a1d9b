import { useState } from 'react';
import type { OperatorSnapshot } from '../../../trace/run';
import type { Trace } from '../../../trace/trace';
import { useAnswered } from '../../session/answers';
import { useApp } from '../../session/state';
import { useOverdue } from '../../ui/use-overdue';

/** A snapshot runs the job again, so in a run longer than this it waits for playback to pause. */
const MOST_STEPS_WHILE_PLAYING = 20_000;

interface Snapshot {
  trace: Trace;
  output: number;
  operators: OperatorSnapshot[];
}

/** The inside of every operator at the playhead, or the words to show in its place. */
export function useSnapshot(): { snapshot?: Snapshot; placeholder?: string } {
  const view = useApp((state) => state.view);
  const long = view !== undefined && view.trace.steps.count > MOST_STEPS_WHILE_PLAYING;
  const live = useApp(({ step, playing }) => (playing && long ? undefined : step));
  const [step, setStep] = useState(live ?? 0);
  if (live !== undefined && live !== step) setStep(live);
  const answered = useAnswered('snapshot', [live ?? step]);
  const behind = view !== undefined && (answered?.view !== view || answered.args[0] !== live);
  const overdue = useOverdue(behind, long ? undefined : answered);
  if (live === undefined) return { placeholder: 'Pause to look inside a run this long.' };
  if (overdue) return { placeholder: 'Running the job up to this step…' };
  if (!answered) return {};
  return { snapshot: { trace: answered.view.trace, output: answered.view.output, operators: answered.answer } };
}
