import { countUpTo, lastStep } from './lookup';
import type { Trace } from './trace';

/** A place in playback that can be found again in another run, where the same record has another step number. */
export type Bookmark = 'end' | { step: number } | { records: number; stepsAfter: number };

function stepOfRead({ records }: Trace, count: number): number {
  return count === 0 ? 0 : records.step[count - 1];
}

export function bookmarkAt(trace: Trace, step: number): Bookmark {
  if (step > 0 && step >= lastStep(trace)) return 'end';
  const records = countUpTo(trace.records, step);
  return { records, stepsAfter: step - stepOfRead(trace, records) };
}

export function stepOfBookmark(trace: Trace, bookmark: Bookmark): number {
  const end = lastStep(trace);
  if (bookmark === 'end') return end;
  if ('step' in bookmark) return Math.max(0, Math.min(bookmark.step, end));
  if (bookmark.records > trace.records.count) return end;
  const beforeNextRecord = bookmark.records < trace.records.count ? trace.records.step[bookmark.records] - 1 : end;
  return Math.min(stepOfRead(trace, bookmark.records) + bookmark.stepsAfter, beforeNextRecord);
}

/** Jobs over the same tables meet at a record; others have only the clock in common. */
export function matchingBookmark(from: Trace, step: number, to: Trace): Bookmark {
  const bookmark = bookmarkAt(from, step);
  const tablesOf = (trace: Trace): string => JSON.stringify(trace.sources.map(({ table }) => table));
  if (bookmark === 'end' || step === 0 || tablesOf(from) === tablesOf(to)) return bookmark;
  const clock = from.steps.clock[step];
  return { step: to.steps.clock.subarray(0, to.steps.count).findLastIndex((each) => each <= clock) };
}
