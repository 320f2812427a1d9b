import { fateAt } from '../../trace/fates';
import { NONE } from '../../trace/trace';
import { DropReason, Fate } from '../../trace/vocabulary';
import type { Model } from './model/model';
import { shorten } from './paint/text-width';

export const NOT_READ = 'not read yet';

export const FATE_NAMES: Record<Fate, string> = {
  [Fate.onTime]: 'on time',
  [Fate.behind]: 'behind the watermark, used',
  [Fate.missedSome]: 'missed some results',
  [Fate.filtered]: 'filtered out',
  [Fate.dropped]: 'dropped',
  [Fate.unrelated]: 'not used here',
};

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** For the left margin: `8`, `p1 · 8`, `orders 8`. */
export function rowName({ trace, sources }: Model, record: number, narrow: boolean): string {
  const { source, partition, offset } = trace.records;
  const { table, partitions } = trace.sources[source[record]];
  const place = partitions > 1 ? `p${partition[record]} · ${offset[record]}` : `${offset[record]}`;
  return sources.length > 1 ? `${shorten(table, narrow ? 5 : 10)} ${place}` : place;
}

/** `Offset 8`, `Partition 1 offset 8`, `orders offset 8`. */
export function recordName({ trace, sources }: Model, record: number): string {
  const { source, partition, offset } = trace.records;
  const { table, partitions } = trace.sources[source[record]];
  const place = `${partitions > 1 ? `partition ${partition[record]} ` : ''}offset ${offset[record]}`;
  return sources.length > 1 ? `${table} ${place}` : `${place[0].toUpperCase()}${place.slice(1)}`;
}

export function fateName(model: Model, record: number, step: number): string {
  if (model.trace.records.step[record] > step) return NOT_READ;
  return nameOfFate(model, fateAt(model.fates, record, step));
}

/** Without a watermark nothing is on time or late. */
export function nameOfFate({ watermarks, trace }: Model, fate: Fate): string {
  if (fate === Fate.filtered && trace.outputs.length > 1) return 'filtered out or sent elsewhere';
  return fate === Fate.onTime && !watermarks.main ? 'read' : FATE_NAMES[fate];
}

/** The accessible name: `Offset 8, 12:04:15, dropped`. */
export function describeRecord(model: Model, record: number, step: number): string {
  return `${recordName(model, record)}, ${model.text.time(model.trace.records.time[record])}, ${fateName(model, record, step)}`;
}

export function keyName({ trace }: Model, operator: number, key: number): string | undefined {
  return key === NONE ? undefined : trace.operators[operator].keyLabels[key] || undefined;
}

/** Why a row was lost, in a few words. */
export function dropCaption({ trace, text }: Model, drop: number): string {
  const { reason, bound, windowStart } = trace.drops;
  const time = text.time(bound[drop]);
  switch (reason[drop] as DropReason) {
    case DropReason.windowClosed:
      return `${Number.isNaN(windowStart[drop]) ? 'its window' : text.window(windowStart[drop], bound[drop])} had closed`;
    case DropReason.behindEmitted:
      return `${time} was already emitted`;
    case DropReason.behindKey:
      return `its key was already at ${time}`;
    case DropReason.partnersExpired:
      return `partners up to ${time} were gone`;
    case DropReason.nullTime:
      return 'its time is NULL';
    case DropReason.atOrBehindWatermark:
    case DropReason.behindWatermark:
    case DropReason.byFunction:
      return `the watermark was at ${text.watermark(bound[drop])}`;
  }
}
