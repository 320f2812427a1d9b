import { fateAt } from '../../../trace/fates';
import { countUpTo } from '../../../trace/lookup';
import { Fate } from '../../../trace/vocabulary';
import { isShown } from '../model/model';
import { clamp } from '../paint/painter';
import type { Frame } from './frame';

/** Past this many records in sight, bins stand in for them. */
const MOST_RECORDS = 4000;
const NOT_READ = Fate.unrelated;

/** A record where it is drawn. */
export interface Mark {
  record: number;
  x: number;
  y: number;
  /** Undefined until it is read. */
  fate?: Fate;
  /** Its time is out of sight on that side, so it is pinned to the plot's edge. */
  beyond?: 'left' | 'right';
}

export function markOf(frame: Frame, record: number): Mark {
  const { trace, fates } = frame.model;
  const { plot, radius } = frame;
  const step = trace.records.step[record];
  const time = trace.records.time[record];
  const x = Number.isNaN(time) ? -Infinity : frame.x(time);
  const beyond = x < plot.left ? 'left' : x > plot.right ? 'right' : undefined;
  return {
    record,
    x: beyond ? clamp(x, plot.left + radius + 2, plot.right - radius) : x,
    y: frame.middleOf(step),
    fate: step <= frame.step ? fateAt(fates, record, frame.step) : undefined,
    beyond: Number.isNaN(time) ? undefined : beyond,
  };
}

/** The records in sight. Where they crowd, one of each fate stands for all that would cover the same spot. */
export function marksIn(frame: Frame): Mark[] {
  const { plot, model, radius, rowHeight } = frame;
  const { records } = model.trace;
  const marks: Mark[] = [];
  const crowded = rowHeight < radius;
  const taken = new Set<number>();
  const visit = (record: number): void => {
    const mark = markOf(frame, record);
    if (mark.y < plot.top - radius || mark.y > plot.bottom + radius) return;
    if (crowded) {
      if (mark.beyond && mark.fate !== Fate.dropped) return;
      const cell = mark.fate === Fate.dropped ? 4 : Math.max(2, radius * 1.3);
      const spot = (Math.round(mark.y / cell) * 8192 + Math.round(mark.x / cell)) * 8 + (mark.fate ?? NOT_READ);
      if (taken.has(spot)) return;
      taken.add(spot);
    }
    marks.push(mark);
  };
  // What must be seen goes first, so that it is the one to stand for its spot.
  const chosen = frame.selection?.kind === 'record' ? [frame.selection.record] : [];
  if (crowded)
    for (const record of [...chosen, ...(frame.highlights?.records ?? [])]) if (isShown(model, record)) visit(record);
  const bins = (plot.bottom - plot.top) / 1.5;
  model.bins.visit(countUpTo(records, frame.first - 1), countUpTo(records, frame.last), MOST_RECORDS, bins, visit);
  return marks;
}
