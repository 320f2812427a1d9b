import { NONE } from '../trace/trace';
import { DiscardReason, DropReason, Fate } from '../trace/vocabulary';
import { shownFate } from './model/left-out';
import type { Model } from './model/model';
import { shorten } from './paint/text-width';

export const NOT_READ = 'not read yet';

const FATE_NAMES: Record<Fate, string> = {
  [Fate.onTime]: 'on time',
  [Fate.behind]: 'behind the watermark, used',
  [Fate.missedSome]: 'missed some results',
  [Fate.filtered]: 'filtered out',
  [Fate.dropped]: 'dropped',
  [Fate.unrelated]: 'not used here',
};

const DISCARD_NAMES: Record<number, string | undefined> = {
  [DiscardReason.outranked]: 'outranked',
  [DiscardReason.duplicate]: 'duplicate',
  [DiscardReason.unmatched]: 'no match',
  [DiscardReason.superseded]: 'replaced',
  [DiscardReason.unused]: 'not used',
};

export function noteText(note: string): string {
  return shorten(note, 32);
}

/** For the left margin: `8`, `p1 · 8`, `orders 8`. */
export function rowName({ trace, sources }: Model, record: number, narrow: boolean): string {
  const { source, partition, offset } = trace.records;
  const { table, partitions } = trace.sources[source[record]];
  const place = partitions > 1 ? `p${partition[record]} · ${offset[record]}` : `${offset[record]}`;
  if (sources.length === 1) return place;
  const most = narrow ? 6 : 16;
  // Of a long three-part name, the table's own part says most.
  const nameOf = (full: string): string => shorten(full.length > most ? full.replace(/^.*\./, '') : full, most);
  const name = nameOf(table);
  // `orders_east` and `orders_west` differ only at the end.
  const alike = trace.sources.some((other) => other.table !== table && nameOf(other.table) === name);
  return `${alike ? `…${[...table].slice(1 - most).join('')}` : name} ${place}`;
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
  const fate = shownFate(model, record, step);
  return fate === Fate.filtered ? discardName(model, record) : nameOfFate(model, fate);
}

/** Why the query had no use for a record. */
export function discardName(model: Model, record: number): string {
  const { trace, fates } = model;
  if (isSetAsideLate(model, record)) return 'behind the watermark, set aside';
  const plain = trace.outputs.length > 1 ? 'filtered out or sent elsewhere' : FATE_NAMES[Fate.filtered];
  return model.leftOut.get(record)?.name ?? DISCARD_NAMES[trace.discards.reason[fates.discard[record]]] ?? plain;
}

/** A late record that a job with several outputs filtered out of this one, as a queue for late records does. */
export function isSetAsideLate({ trace, fates }: Model, record: number): boolean {
  if (fates.fate[record] !== Fate.filtered || !fates.behind[record] || trace.outputs.length === 1) return false;
  return trace.discards.reason[fates.discard[record]] === DiscardReason.filtered;
}

/** Without a watermark nothing is on time or late. */
export function nameOfFate({ watermarks }: Model, fate: Fate): string {
  return fate === Fate.onTime && !watermarks.main ? 'read' : FATE_NAMES[fate];
}

export function timeName({ trace, text }: Model, record: number): string {
  const { time, source } = trace.records;
  return Number.isNaN(time[record]) && !trace.sources[source[record]].timeColumn
    ? 'no event time'
    : text.time(time[record]);
}

/** The accessible name: `Offset 8, 12:04:15, dropped`. */
export function describeRecord(model: Model, record: number, step: number): string {
  return `${recordName(model, record)}, ${timeName(model, record)}, ${fateName(model, record, step)}`;
}

export function keyName({ trace }: Model, operator: number, key: number): string | undefined {
  return key === NONE ? undefined : trace.operators[operator].keyLabels[key] || undefined;
}

/** The wordings of what stands beside a record: its key and the latest remark on it, or that its time is NULL. */
export function besideRecord(model: Model, record: number, step: number): string[][] {
  if (Number.isNaN(model.trace.records.time[record]) && timeName(model, record) === 'NULL') return [['NULL']];
  const { keys, recordKeys } = model;
  const label = keys?.labels[recordKeys?.[record] ?? NONE];
  const names = keys && label ? keyWordings(keys.name, label) : [];
  const remark = model.remarks.get(record)?.findLast((each) => each.step <= step)?.text;
  const remarks = remark ? [...names.map((name) => `${name} · ${noteText(remark)}`), noteText(remark)] : [];
  return [...remarks, ...names].map((text) => [text]);
}

/** A bare number says little, and a bare time would be read as the record's own. */
function keyWordings(column: string, label: string): string[] {
  const isNumber = /^\d+$/.test(label);
  const short = isNumber ? label : shortKey(label);
  // A key with no column's name is called `key 1`, whose number would run into the value.
  const named = `${shorten(column, 14).replace(/^key \d+$/, 'key')} ${short}`;
  return /^\d+(:|-\d\d-)\d\d/.test(label) ? [named, `key ${short}`] : isNumber ? [named, short] : [short];
}

/** Timestamps all start alike, so one that is a key gives its time of day, or at midnight its date. */
export function shortKey(label: string): string {
  const [, date, time] = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.0+)?$/.exec(label) ?? [];
  return time ? (time === '00:00:00' ? date : time) : shorten(label, 14);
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
    case DropReason.unflushed:
      return 'still buffered when its window closed';
    case DropReason.nullTime:
      return 'its time is NULL';
    case DropReason.atOrBehindWatermark:
    case DropReason.behindWatermark:
    case DropReason.byFunction:
      return trace.drops.time[drop] === bound[drop]
        ? `ties with the watermark, ${time}`
        : `the watermark was at ${text.watermark(bound[drop])}`;
  }
}
