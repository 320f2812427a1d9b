import { droppedRecord, type DroppedRecord } from '../explain/dropped';
import { standingRows } from '../trace/applied-rows';
import { countUpTo } from '../trace/lookup';
import type { JobRun } from '../trace/run';
import { NONE } from '../trace/trace';
import { formatValue } from '../values/format';
import type { Field } from '../values/types';
import type { Row } from '../values/value';
import type { Shown } from './results';

/** Values as Flink prints them; null is NULL. */
export type Cells = (string | null)[];

export interface OutputRow {
  /** Its place in the changelog. */
  row: number;
  change: number;
  cells: Cells;
}

/** Rows `from` onwards of a list that has `count`. */
export interface Slice<T> {
  from: number;
  count: number;
  rows: T[];
}

const SLICE_ROWS = 100;

function cellsOf(row: Row, columns: Field[], zone: string): Cells {
  return columns.map(({ type }, column) => formatValue(row[column], type, zone));
}

/** Where a slice begins; `tail` is wherever it takes to hold the last row. */
export type SliceStart = number | 'tail';

export function sliceOf<T>(count: number, start: SliceStart, rowAt: (index: number) => T, most = SLICE_ROWS): Slice<T> {
  const length = Math.min(count, most);
  const from = Math.min(start === 'tail' ? count : start, count - length);
  return { from, count, rows: Array.from({ length }, (_, index) => rowAt(from + index)) };
}

function outputRow({ job, output }: Shown, row: number): OutputRow {
  const { columns, change } = job.trace.outputs[output];
  return { row, change: change[row], cells: cellsOf(job.outputRows[output].row(row), columns, job.trace.zone) };
}

export function changelogRows(shown: Shown, step: number, start: SliceStart, most?: number): Slice<OutputRow> {
  return sliceOf(countUpTo(shown.job.trace.outputs[shown.output], step), start, (row) => outputRow(shown, row), most);
}

/** Scrolling asks again and again at one step. */
const lastStanding = new WeakMap<JobRun, { output: number; step: number; rows: number[] }>();

export function tableRows(shown: Shown, step: number, start: SliceStart, most?: number): Slice<OutputRow> {
  const { job, output } = shown;
  const last = lastStanding.get(job);
  const rows = last?.output === output && last.step === step ? last.rows : standingRows(job, output, step);
  lastStanding.set(job, { output, step, rows });
  return sliceOf(rows.length, start, (index) => outputRow(shown, rows[index]), most);
}

export function recordValues({ job }: Shown, record: number): Cells {
  const { sources, records, zone } = job.trace;
  return cellsOf(job.recordRow(record), sources[records.source[record]].columns, zone);
}

/** The record whose row in an `INSERT … VALUES` holds that offset of the script, or NONE. */
export function recordWrittenAt({ run, job }: Shown, offset: number): number {
  // Sample rows are written nowhere, and all point at their table.
  if (run.samples.some(({ span }) => span.start <= offset && offset < span.end)) return NONE;
  const { records, sources } = job.trace;
  for (let record = 0; record < records.count; record++) {
    const span = sources[records.source[record]].generated ? undefined : job.recordPlace(record).span;
    if (span && span.start <= offset && offset < span.end) return record;
  }
  return NONE;
}

export interface DroppedRow extends DroppedRecord {
  cells: Cells;
}

export function droppedRows(shown: Shown, step: number, start: SliceStart): Slice<DroppedRow> {
  const { job, fates } = shown;
  return sliceOf(countUpTo(fates.dropped, step), start, (index) => {
    const record = fates.dropped.record[index];
    return { ...droppedRecord(job.trace, fates, record), cells: recordValues(shown, record) };
  });
}
