import { countUpTo, riseReaching } from './lookup';
import { NONE, type Trace } from './trace';
import { DropReason } from './vocabulary';

/** The rise of the operator's watermark after which the row could no longer be taken, and the record behind it. */
export function decidingRise(trace: Trace, drop: number): { value: number; cause: number } | undefined {
  const { drops } = trace;
  const series = trace.watermarks[trace.operators[drops.operator[drop]].watermark];
  // A sort or an OVER refuses a row only once it has let out a later one, which may take a later rise.
  const overtaken = drops.reason[drop] === DropReason.behindEmitted || drops.reason[drop] === DropReason.behindKey;
  const threshold = overtaken ? drops.bound[drop] : watermarkThatLoses(trace, drop);
  const rise = Number.isNaN(threshold) ? NONE : riseReaching(series, threshold);
  if (rise === NONE || rise >= countUpTo(series, drops.step[drop])) return undefined;
  return { value: series.value[rise], cause: series.cause[rise] };
}

/** The record whose time raised the watermark far enough to decide the drop, or NONE. */
export function causeOfDrop(trace: Trace, drop: number): number {
  return decidingRise(trace, drop)?.cause ?? NONE;
}

/** From which watermark on the late rule refuses this row; NaN where no watermark is to blame. */
export function watermarkThatLoses({ drops, operators }: Trace, drop: number): number {
  const time = drops.time[drop];
  const bound = drops.bound[drop];
  switch (drops.reason[drop] as DropReason) {
    case DropReason.windowClosed:
      return bound - 1 + (operators[drops.operator[drop]].allowedLateness ?? 0);
    case DropReason.behindWatermark:
      return time + 1;
    case DropReason.behindEmitted:
    case DropReason.behindKey:
    case DropReason.atOrBehindWatermark:
    case DropReason.byFunction:
      return time;
    case DropReason.partnersExpired:
      return drops.watermark[drop];
    case DropReason.nullTime:
    case DropReason.unflushed:
      return NaN;
  }
}
