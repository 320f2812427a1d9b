import type { Pause } from '../scenario/scenario';
import { formatDuration } from '../values/duration';
import type { Trace } from './trace';

/** The pause of the partition's feed that the step falls in. */
export function pauseAt({ sources, steps }: Trace, source: number, partition: number, step: number): Pause | undefined {
  const clock = steps.clock[step];
  return sources[source].pauses.find(
    (pause) => pause.partition === partition && pause.from <= clock && clock < (pause.until ?? Infinity),
  );
}

/** `for 6 s`, `for good`. */
export function pauseLength({ from, until }: Pause): string {
  return `for ${until === undefined ? 'good' : formatDuration(until - from)}`;
}
