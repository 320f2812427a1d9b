import { causeOfDrop, decidingRise } from '../trace/drop-cause';
import { NONE, type Trace } from '../trace/trace';
import { DiscardReason, DropReason } from '../trace/vocabulary';
import { namesFor } from './naming';
import { capitalised, spaced, type Phrase } from './phrases';

/** Why a row was dropped or missed something, with the values that were compared. */
export function describeDrop(trace: Trace, drop: number): Phrase[] {
  const readAs1970 = trace.drops.time[drop] === 0 && Number.isNaN(trace.records.time[trace.drops.origin[drop]]);
  return spaced(readAs1970 ? 'Its time is NULL, which Flink takes for 1970.' : '', describeRule(trace, drop));
}

function describeRule(trace: Trace, drop: number): Phrase[] {
  const { drops } = trace;
  const names = namesFor(trace);
  const time = drops.time[drop];
  const bound = drops.bound[drop];
  const operator = names.operator(drops.operator[drop]);
  const window = `window ${names.window(drops.windowStart[drop], bound)}`;
  const raisedBy = (): Phrase[] => {
    const cause = causeOfDrop(trace, drop);
    return cause === NONE ? [] : [time === bound ? ', set by ' : ', which caught up with it at ', names.link(cause)];
  };
  const against = (rule: string): Phrase[] => [
    `Its time ${time === bound ? 'equals' : 'is behind'} the watermark, ${names.watermark(bound)}`,
    ...raisedBy(),
    `, and ${rule}.`,
  ];

  switch (drops.reason[drop] as DropReason) {
    case DropReason.windowClosed: {
      const rise = decidingRise(trace, drop);
      const closed = `Its ${window} had ${drops.partial[drop] ? 'already ' : ''}closed`;
      if (!rise || rise.cause === NONE)
        return [`${closed}: the watermark was ${names.watermark(drops.watermark[drop])}.`];
      return [`${closed} when `, names.link(rise.cause), ` raised the watermark to ${names.watermark(rise.value)}.`];
    }
    case DropReason.behindEmitted: {
      const why = time === bound ? 'and it is done with that instant' : 'so this one can no longer come before it';
      return [`The sort had already emitted a row of ${names.time(bound)}, ${why}.`];
    }
    case DropReason.atOrBehindWatermark:
      return against(`${operator} takes only rows after the watermark`);
    case DropReason.behindWatermark:
      return against(`${operator} takes no row before the watermark`);
    case DropReason.byFunction:
      return against(`${operator} did not keep it`);
    case DropReason.behindKey:
      return [
        `${capitalised(operator)} had already worked its key up to ${names.time(bound)}, and takes only later rows.`,
      ];
    case DropReason.partnersExpired:
      return [`The join had already let go of the other side's rows up to ${names.time(bound)}.`];
    case DropReason.nullTime:
      return ['Its event time is NULL, so it belongs to no window.'];
    case DropReason.unflushed:
      return [
        `It came in time, but Flink still had it in a buffer when its ${window} closed. That is a fault in Flink, and no delay cures it.`,
      ];
  }
}

export function describeDiscard(trace: Trace, discard: number): string {
  const operator = namesFor(trace).operator(trace.discards.operator[discard]);
  const { kind, label, wording } = trace.operators[trace.discards.operator[discard]];
  switch (trace.discards.reason[discard] as DiscardReason) {
    case DiscardReason.filtered:
      return kind === 'process' ? 'The process function sent it elsewhere.' : 'The condition is false for it.';
    case DiscardReason.filteredUnknown:
      return 'The condition is NULL for it, which counts as false.';
    case DiscardReason.filteredBeforeWatermark:
      return 'There is no watermark yet, so CURRENT_WATERMARK is NULL and the comparison fails.';
    case DiscardReason.outranked:
      return kind === 'rank' || kind === 'window-rank'
        ? `It is outside ${label.replace(/^top/, 'the top')}.`
        : `It does not make the cut in ${operator}.`;
    case DiscardReason.duplicate:
      return kind === 'deduplicate' || kind === 'window-deduplicate'
        ? `${capitalised(operator)} keeps only the ${label}.`
        : `${capitalised(operator)} keeps another row for its key.`;
    case DiscardReason.unmatched:
      return wording.unmatched ?? `${capitalised(operator)} found no match for it.`;
    case DiscardReason.unchanged:
      return `${capitalised(operator)} takes it in, and its result stays the same.`;
    case DiscardReason.superseded:
      return 'A later row took its place.';
    case DiscardReason.expired:
      return 'Its state ran past the time to live.';
    case DiscardReason.unused:
      return 'The process function neither kept it nor passed it on.';
  }
}
