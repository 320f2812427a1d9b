import { droppedRecord } from '../explain/dropped';
import { appliedRows } from '../trace/applied-rows';
import { computeFates } from '../trace/fates';
import type { JobRun, Run } from '../trace/run';
import { formatValue } from '../values/format';
import { isText, type Field } from '../values/types';
import { CHANGE_LABELS, type Row } from '../values/value';
import { csvLines } from './csv';

/** One output of a run. */
export interface OutputOf {
  job: JobRun;
  output: number;
}

export type Cells = (string | null)[];

/** In script order. */
export function outputsOf(run: Run): OutputOf[] {
  return run.jobs.flatMap((job) => job.trace.outputs.map((_, output) => ({ job, output })));
}

function printed(row: Row, columns: Field[], zone: string): Cells {
  return columns.map(({ type }, index) => formatValue(row[index], type, zone));
}

/** The changelog applied, with cells as Flink prints them. */
export function* resultRows({ job, output }: OutputOf): Generator<Cells> {
  const { outputs, zone } = job.trace;
  for (const row of appliedRows(job, output)) yield printed(row, outputs[output].columns, zone);
}

interface ChangelogEntry {
  op: (typeof CHANGE_LABELS)[number];
  values: Cells;
}

function* changelogEntries({ job, output }: OutputOf): Generator<ChangelogEntry> {
  const { columns, change } = job.trace.outputs[output];
  const stored = job.outputRows[output];
  for (let index = 0; index < stored.length; index++) {
    const row = stored.row(index);
    yield { op: CHANGE_LABELS[change[index]], values: printed(row, columns, job.trace.zone) };
  }
}

export interface DroppedEntry {
  output: string;
  table: string;
  partition: number;
  offset: number;
  reason: string;
  /** The record itself, by column name. */
  values: Record<string, string | null>;
}

/** The records lost on the way to the output, in the order that they were dropped. Each is put into words when reached. */
export function droppedEntries({ job, output }: OutputOf): Iterable<DroppedEntry> & { count: number } {
  const { outputs, sources, records, drops, zone } = job.trace;
  const fates = drops.count > 0 ? computeFates(job.trace, output) : undefined;
  return {
    count: fates?.dropped.count ?? 0,
    *[Symbol.iterator]() {
      if (!fates) return;
      for (const record of fates.dropped.record) {
        const { table, partition, offset, reason } = droppedRecord(job.trace, fates, record);
        const { columns } = sources[records.source[record]];
        const cells = printed(job.recordRow(record), columns, zone);
        const values = Object.fromEntries(columns.map(({ name }, index) => [name, cells[index]]));
        yield { output: outputs[output].name, table, partition, offset, reason, values };
      }
    },
  };
}

export function resultCsv(shown: OutputOf): Generator<string> {
  const { columns } = shown.job.trace.outputs[shown.output];
  return csvLines(
    columns.map(({ name, type }) => ({ name, isText: isText(type) })),
    resultRows(shown),
  );
}

/** After the place and reason come the columns of every table that the job reads. */
export function droppedCsv(shown: OutputOf): Generator<string> {
  const fields = shown.job.trace.sources.flatMap(({ columns }) => columns);
  const names = [...new Set(fields.map(({ name }) => name))];
  const place = ['dropped_table', 'dropped_partition', 'dropped_offset', 'dropped_reason'];
  const holdsText = (name: string): boolean => fields.some((field) => field.name === name && isText(field.type));
  function* rows(): Generator<Cells> {
    for (const { table, partition, offset, reason, values } of droppedEntries(shown)) {
      const cells = names.map((name) => (Object.hasOwn(values, name) ? values[name] : null));
      yield [table, String(partition), String(offset), reason, ...cells];
    }
  }
  return csvLines(
    [...place.map((name) => ({ name, isText: true })), ...names.map((name) => ({ name, isText: holdsText(name) }))],
    rows(),
  );
}

/** An item a line, in pieces, since millions of rows would not fit in one string. */
export function* jsonArray(items: Iterable<unknown>, indent: string): Generator<string> {
  let separator = '[\n';
  for (const item of items) {
    yield `${separator}${indent}  ${JSON.stringify(item)}`;
    separator = ',\n';
  }
  yield separator === '[\n' ? '[]' : `\n${indent}]`;
}

export interface StreamedOutput {
  name: string;
  columns: string[];
  changelog: Iterable<ChangelogEntry>;
  rows: Iterable<Cells>;
}

export function streamedOutput(shown: OutputOf): StreamedOutput {
  const { name, columns } = shown.job.trace.outputs[shown.output];
  const names = columns.map((column) => column.name);
  return { name, columns: names, changelog: changelogEntries(shown), rows: resultRows(shown) };
}

export function* outputJson({ name, columns, changelog, rows }: StreamedOutput, indent: string): Generator<string> {
  const inner = `${indent}  `;
  yield `{\n${inner}"name": ${JSON.stringify(name)},\n`;
  yield `${inner}"columns": ${JSON.stringify(columns)},\n${inner}"changelog": `;
  yield* jsonArray(changelog, inner);
  yield `,\n${inner}"rows": `;
  yield* jsonArray(rows, inner);
  yield `\n${indent}}`;
}

/** Joins small pieces of text into ones that are worth a write. */
export function* inBatches(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < 2 ** 16) continue;
    yield batch;
    batch = '';
  }
  if (batch !== '') yield batch;
}
