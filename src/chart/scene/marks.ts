import { countUpTo } from '../../trace/lookup';
import { Fate } from '../../trace/vocabulary';
import { shownFate } from '../model/left-out';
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

/** What placing some records needs from the run's long arrays. */
interface Places {
  step: Int32Array;
  time: Float64Array;
  /** Among the rows. */
  position: Float64Array;
  finalFate: Uint8Array;
}

/** In a long run each of these reads misses the processor's cache. Separate tight loops let the misses overlap. */
function placesOf({ model, rows }: Frame, records: ArrayLike<number>): Places {
  const count = records.length;
  const { step: steps, time: times } = model.trace.records;
  const fates = model.fates.fate;
  const [step, finalFate] = [new Int32Array(count), new Uint8Array(count)];
  const [time, position] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    step[i] = steps[records[i]];
    time[i] = times[records[i]];
    finalFate[i] = fates[records[i]];
  }
  for (let i = 0; i < count; i++) position[i] = (rows.top(step[i]) + rows.bottom(step[i])) / 2;
  return { step, time, position, finalFate };
}

/** Of the records, in order, those that `wanted` lets through. */
function marksOf(frame: Frame, records: ArrayLike<number>, wanted: Wanted): Mark[] {
  const { plot, radius, model, step: now, x: xOf, y: yOf } = frame;
  const { step, time, position, finalFate } = placesOf(frame, records);
  const marks: Mark[] = [];
  for (let i = 0; i < records.length; i++) {
    const record = records[i];
    const timed = !Number.isNaN(time[i]);
    const trueX = timed ? xOf(time[i]) : -Infinity;
    const side = trueX < plot.left ? 'left' : trueX > plot.right ? 'right' : undefined;
    const x = side ? clamp(trueX, plot.left + radius + 2, plot.right - radius) : trueX;
    const y = yOf(position[i]);
    const beyond = timed ? side : undefined;
    const known = model.leftOut.size === 0 && (finalFate[i] === Fate.onTime || finalFate[i] === Fate.behind);
    const fate = step[i] > now ? undefined : known ? (finalFate[i] as Fate) : shownFate(model, record, now);
    if (wanted(x, y, fate, beyond)) marks.push({ record, x, y, fate, beyond });
  }
  return marks;
}

type Wanted = (x: number, y: number, fate: Mark['fate'], beyond: Mark['beyond']) => boolean;

export function markOf(frame: Frame, record: number): Mark {
  return marksOf(frame, [record], () => true)[0];
}

/** The records in sight. Where they crowd, one of each fate stands for all that would cover the same spot. */
export function marksIn(frame: Frame): Mark[] {
  const { plot, model, radius, rowHeight, selection, highlights } = frame;
  const { records } = model.trace;
  const [from, to] = [countUpTo(records, frame.first - 1), countUpTo(records, frame.last)];
  const candidates = model.bins.within(from, to, MOST_RECORDS, (plot.bottom - plot.top) / 1.5);
  const inSight = (y: number): boolean => y >= plot.top - radius && y <= plot.bottom + radius;
  if (rowHeight >= radius) return marksOf(frame, candidates, (_, y) => inSight(y));

  const taken = new Set<number>();
  const firstOnSpot: Wanted = (x, y, fate, beyond) => {
    if (!inSight(y) || (beyond && fate !== Fate.dropped)) return false;
    const cell = fate === Fate.dropped ? 4 : Math.max(2, radius * 1.3);
    const spot = (Math.round(y / cell) * 8192 + Math.round(x / cell)) * 8 + (fate ?? NOT_READ);
    return taken.size < taken.add(spot).size;
  };
  // Marks that must be seen go first, since only the first mark on a spot is drawn.
  const pointedAt = [...(selection?.kind === 'record' ? [selection.record] : []), ...(highlights?.records ?? [])];
  return marksOf(
    frame,
    pointedAt.filter((record) => isShown(model, record)),
    firstOnSpot,
  ).concat(marksOf(frame, candidates, firstOnSpot));
}
