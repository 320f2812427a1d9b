import type { EventList } from '../controls/event-edit';
import { listEvents, listSamples } from '../controls/list-events';
import type { JobRun } from '../trace/run';
import { NONE } from '../trace/trace';
import { typeName } from '../values/type-names';
import type { Shown } from './results';
import { recordValues, sliceOf, type Cells, type Slice, type SliceStart } from './rows';

export interface EventRow {
  /** Its number among its table's rows. */
  row: number;
  /** NONE if it is never read, as in a paused partition. */
  record: number;
  cells: Cells;
}

export interface EventSlice extends Slice<EventRow> {
  columns: EventList['columns'];
}

interface SourceRows {
  /** By row. */
  records: number[];
  /** Unless the rows are generated or attached. */
  written?: EventList;
}

const known = new WeakMap<JobRun, SourceRows[]>();

function rowsOf({ scenario, run, job }: Shown, source: number): SourceRows {
  const bySource = known.get(job) ?? [];
  known.set(job, bySource);
  return (bySource[source] ??= (() => {
    const { table, generated } = job.trace.sources[source];
    const written = generated ? undefined : (listSamples(run.program, table) ?? listEvents(scenario, table));
    const records = new Array<number>(written?.total ?? 0).fill(NONE);
    for (let record = 0; record < job.trace.records.count; record++) {
      if (job.trace.records.source[record] !== source) continue;
      records[written ? job.recordPlace(record).index : records.length] = record;
    }
    return { records, written };
  })());
}

/** A source's rows as they are written in the script, or else as they are read. */
export function eventRows(shown: Shown, source: number, start: SliceStart): EventSlice {
  const { records, written } = rowsOf(shown, source);
  const { columns, timeColumn } = shown.job.trace.sources[source];
  return {
    columns:
      written?.columns ??
      columns.map(({ name, type }) => ({ name, type: typeName(type), isTime: name === timeColumn })),
    ...sliceOf(records.length, start, (row) => ({
      row,
      record: records[row],
      cells: written?.rows[row].cells ?? recordValues(shown, records[row]),
    })),
  };
}

/** Each of a source's rows' record, or NONE. */
export function recordsByRow(shown: Shown, source: number): Int32Array {
  return Int32Array.from(rowsOf(shown, source).records);
}
