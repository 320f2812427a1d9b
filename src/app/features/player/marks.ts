import { operatorsFeeding } from '../../../trace/lineage';
import { countUpTo } from '../../../trace/lookup';
import { PaneEvent } from '../../../trace/vocabulary';
import { seek } from '../../session/playback';
import { useApp, type View } from '../../session/state';

/** Steps worth going to, each list in order. */
export type Marks = Record<'firing' | 'drop', { count: number; step: Int32Array }>;

export function marksOf({ trace, output, fates }: View): Marks {
  const { panes, paneEvents, holds } = trace;
  const onPath = operatorsFeeding(trace, output);
  const fires = (event: number): boolean =>
    paneEvents.kind[event] !== PaneEvent.updated && onPath[panes.operator[paneEvents.pane[event]]] === 1;
  const step = paneEvents.step.subarray(0, paneEvents.count).filter((_, event) => fires(event));
  // Where rows are held and there are no windows, each release is a firing.
  const firing = step.length === 0 && holds.count > 0 ? trace.outputs[output] : { count: step.length, step };
  return { firing, drop: fates.dropped };
}

export function seekMark(direction: 1 | -1): void {
  const { view, step } = useApp.getState();
  if (!view) return;
  const nearest = Object.values(marksOf(view)).flatMap((marks) => {
    const index = direction > 0 ? countUpTo(marks, step) : countUpTo(marks, step - 1) - 1;
    return index >= 0 && index < marks.count ? [marks.step[index]] : [];
  });
  if (nearest.length > 0) seek(direction > 0 ? Math.min(...nearest) : Math.max(...nearest));
}
