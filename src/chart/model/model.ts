import type { Fates } from '../../trace/fates';
import { operatorsFeeding } from '../../trace/lineage';
import { timeTextFor, type TimeText } from '../../trace/time-text';
import { NEVER, NONE, type Remark, type Trace } from '../../trace/trace';
import { Fate, PaneEvent } from '../../trace/vocabulary';
import { stepRows, type Rows } from '../scales/rows';
import type { TimeDomain } from '../scales/time-axis';
import { findClockWindows, onOneClock } from './clocks';
import { findDomain } from './domain';
import { findKeys, type Keys } from './keys';
import { findLeftOut, type LeftOut } from './left-out';
import { groupPanes, leaderOf, type PaneGroups } from './pane-groups';
import { RecordBins } from './record-bins';
import { SpanIndex } from './span-index';
import { findWatermarkLines, type WatermarkLines } from './watermark-lines';

/** Up to this many records, each gets its key's name and colour, and turns grey if it loses its place. */
const NAMED_RECORDS = 3000;
const MOST_COLOURS = 5;
/** With this many, the run may have stopped making them. */
const MOST_NOTES = 20_000;
const MOST_PANE_EVENTS = 100_000;

/** The indexes that let a frame find what it shows. Made once for a trace and an output. */
export interface Model {
  trace: Trace;
  fates: Fates;
  text: TimeText;
  feeding: Uint8Array;
  /** Those that feed the output. */
  sources: number[];
  rows: Rows;
  bins: RecordBins;
  domain: TimeDomain;
  /** A typical window's length, or 0. */
  grain: number;
  /** By operator: 1 if its windows are in processing time, and so span the whole axis. */
  byClock: Uint8Array;
  watermarks: WatermarkLines;
  keys?: Keys;
  /** Each record's key, when there are few enough records to name. */
  recordKeys?: Int32Array;
  /** By record. */
  leftOut: Map<number, LeftOut>;
  remarks: Map<number, Remark[]>;
  /** What the colour of an on-time record tells. */
  colourBy?: 'table' | 'partition' | 'key';
  /** By pane, its entries in `paneEvents`. Empty in long runs. */
  paneEvents: Map<number, number[]>;
  /** Whether any pane fires early or late. */
  firesOffTime: boolean;
  /** The step after which panes changed without a note, or NEVER. */
  notesEnd: number;
  kept: Kept;
}

/** The panes and held records to draw: all that feed the output, or one key's. */
export interface Kept {
  key: number;
  groups: PaneGroups;
  /** Indexes into the trace's holds, and where to find those of a range of steps. */
  holds: number[];
  holdIndex: SpanIndex;
}

const models = new WeakMap<Fates, Model>();

export function modelOf(given: Trace, fates: Fates): Model {
  const known = models.get(fates);
  if (known) return known;
  const feeding = operatorsFeeding(given, fates.output);
  const sources = given.sources.flatMap((source, index) => (feeding[source.operator] ? [index] : []));
  const trace = onOneClock(given, sources);
  const byClock = findClockWindows(trace, sources);
  const bins = new RecordBins(trace.records.time, fates.fate);
  const keys = findKeys(trace, feeding);
  const named = trace.records.count <= NAMED_RECORDS;
  const recordKeys = named ? keys?.ofRecords() : undefined;
  const kept = findKept(trace, feeding);
  const middle =
    kept.groups.count > 0 ? leaderOf(kept.groups, kept.groups.count >> 1) : trace.panes.count > 0 ? 0 : NONE;
  const grain =
    middle === NONE || byClock[trace.panes.operator[middle]] ? 0 : trace.panes.end[middle] - trace.panes.start[middle];
  const model: Model = {
    trace,
    fates,
    text: timeTextFor(trace),
    feeding,
    sources,
    rows: stepRows(trace, fates),
    bins,
    domain: findDomain({ trace, feeding, byClock, bins, kept, grain }),
    byClock,
    grain,
    watermarks: findWatermarkLines(trace, feeding, sources),
    keys,
    recordKeys,
    leftOut: named ? findLeftOut(trace, fates, feeding) : new Map(),
    remarks: listRemarks(trace, feeding, kept.groups.outer),
    colourBy: chooseColours(trace, sources, recordKeys && keys),
    paneEvents: listPaneEvents(trace),
    firesOffTime: [PaneEvent.firedEarly, PaneEvent.firedLate].some((kind) => trace.paneEvents.kind.includes(kind)),
    notesEnd: findNotesEnd(trace),
    kept,
  };
  models.set(fates, model);
  return model;
}

/** The same model with only one key's panes and holds. */
export function withKey(model: Model, label: string | undefined): Model {
  const { keys } = model;
  const key = label === undefined || !keys ? NONE : keys.labels.indexOf(label);
  return key === NONE ? model : { ...model, kept: findKept(model.trace, model.feeding, label, key) };
}

/** The same model with only these records to draw. */
export function withOnly(model: Model, records: Int32Array | undefined): Model {
  if (!records) return model;
  const { fate } = model.fates;
  const shown = new Uint8Array(fate.length).fill(Fate.unrelated);
  for (const record of records) shown[record] = fate[record];
  return { ...model, bins: new RecordBins(model.trace.records.time, shown) };
}

function findKept(trace: Trace, feeding: Uint8Array, label?: string, key = NONE): Kept {
  const { panes, holds } = trace;
  // An operator that does not know the key, such as a rank across keys, is shown whole.
  const wanted = trace.operators.map(({ keyLabels }) => (label === undefined ? NONE : keyLabels.indexOf(label)));
  const shown = (table: typeof panes | typeof holds, i: number): boolean =>
    feeding[table.operator[i]] === 1 &&
    (wanted[table.operator[i]] === NONE || wanted[table.operator[i]] === table.key[i]);
  const held: number[] = [];
  for (let hold = 0; hold < holds.count; hold++) {
    if (holds.origin[hold] >= 0 && !Number.isNaN(trace.records.time[holds.origin[hold]]) && shown(holds, hold))
      held.push(hold);
  }
  const holdIndex = new SpanIndex(
    held.map((hold) => holds.step[hold]),
    held.map((hold) => holds.endStep[hold]),
  );
  return { key, groups: groupPanes(trace, (pane) => shown(panes, pane)), holds: held, holdIndex };
}

function chooseColours(trace: Trace, sources: number[], keys: Keys | undefined): Model['colourBy'] {
  if (sources.length > 1) return 'table';
  const partitions = sources.length === 1 ? trace.sources[sources[0]].partitionWatermarks.length : 0;
  if (partitions > 1) return partitions <= MOST_COLOURS ? 'partition' : undefined;
  return keys && keys.count <= MOST_COLOURS ? 'key' : undefined;
}

function listPaneEvents({ paneEvents }: Trace): Map<number, number[]> {
  const byPane = new Map<number, number[]>();
  if (paneEvents.count > MOST_PANE_EVENTS) return byPane;
  for (let event = 0; event < paneEvents.count; event++) {
    const events = byPane.get(paneEvents.pane[event]);
    if (events) events.push(event);
    else byPane.set(paneEvents.pane[event], [event]);
  }
  return byPane;
}

/** A remark on a row made of several records, such as a window's result, does not apply to any one of them. */
function listRemarks({ operators }: Trace, feeding: Uint8Array, afterWindow: Uint8Array): Map<number, Remark[]> {
  const byRecord = new Map<number, Remark[]>();
  operators.forEach(({ remarks = [] }, operator) => {
    if (!feeding[operator] || afterWindow[operator] || remarks.some(({ origin }) => origin < 0)) return;
    for (const remark of remarks) byRecord.set(remark.origin, [...(byRecord.get(remark.origin) ?? []), remark]);
  });
  return byRecord;
}

function findNotesEnd({ paneEvents, notes }: Trace): number {
  if (notes.length < MOST_NOTES) return NEVER;
  return paneEvents.step[paneEvents.note.lastIndexOf(notes.length - 1)];
}

/** An index into the palette's series for an on-time record, or NONE for the plain colour. */
export function colourIndexOf({ colourBy, trace, sources, recordKeys }: Model, record: number): number {
  if (colourBy === 'table') return sources.indexOf(trace.records.source[record]);
  if (colourBy === 'partition') return trace.records.partition[record];
  return colourBy === 'key' && recordKeys ? recordKeys[record] : NONE;
}

export function isShown({ fates }: Model, record: number): boolean {
  return record >= 0 && record < fates.fate.length && fates.fate[record] !== Fate.unrelated;
}
