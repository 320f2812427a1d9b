import { NEVER } from '../../trace/trace';
import type { Model } from '../model/model';
import { progressOf, type Frame } from './frame';

const MOST_TAILS = 220;

/** A held record's line, from the record down to its release or to now. */
export interface Tail {
  hold: number;
  record: number;
  x: number;
  top: number;
  bottom: number;
  /** 0 while held and 1 once let go. */
  released: number;
  /** No watermark will free it. */
  endless: boolean;
  /** It was let go without ever showing in the output. */
  unused: boolean;
}

export function endsUnused({ trace, fates }: Model, hold: number): boolean {
  const record = trace.holds.origin[hold];
  return fates.resultStep[record] === NEVER && trace.discards.step[fates.discard[record]] === trace.holds.endStep[hold];
}

export function tailsIn(frame: Frame): Tail[] {
  const { trace, kept } = frame.model;
  const { holds, records } = trace;
  const tails: Tail[] = [];
  for (const index of kept.holdIndex.within(frame.first, Math.min(frame.last, frame.step), MOST_TAILS)) {
    const hold = kept.holds[index];
    const record = holds.origin[hold];
    const x = frame.x(records.time[record]);
    if (!(x >= frame.plot.left && x <= frame.plot.right)) continue;
    const end = holds.endStep[hold];
    tails.push({
      hold,
      record,
      x,
      top: frame.middleOf(holds.step[hold]),
      bottom: end > frame.step ? frame.nowY : Math.min(frame.edgeOf(end), frame.nowY),
      released: progressOf(frame, end, 'fire'),
      unused: endsUnused(frame.model, hold),
      endless: Number.isNaN(holds.until[hold]),
    });
  }
  return tails;
}
