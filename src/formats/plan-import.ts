import type { AttachedData, Feed } from '../scenario/scenario';
import { FaultError } from '../values/fault';
import { formatValue } from '../values/format';
import { LIMITS } from '../values/limits';
import { millisOf } from '../values/timestamp';
import { bareTypeName } from '../values/type-names';
import type { Field } from '../values/types';
import type { Question } from './column-context';
import { PREVIEW_ROWS, type FileOutline, type GuessedColumn } from './guess-columns';
import { columnNames, matchNames } from './names';
import { DataFaultError } from './open-sheet';
import { readRows, type FileRows } from './read-rows';
import { starterScript } from './starter-script';

/** A table of the open script that a file could fill. */
export interface OpenTable {
  name: string;
  fields: Field[];
  zone: string;
}

/** The time column that is none of the file's: a kcat message's timestamp, else the moment the row arrives. */
const RECORD_TIME = '';

export interface ImportChoices {
  /** Without it, the file gets a new table. */
  into?: OpenTable;
  timeColumn?: string;
  arrivalColumn?: string;
  partitionColumn?: string;
}

export interface ImportProblem {
  message: string;
  question?: Question;
}

export interface ImportPlan {
  table: string;
  columns: { name: string; type: string }[];
  /** The first rows as they will be read, or with a problem as the file wrote them. */
  rows: (string | null)[][];
  timeColumn?: string;
  notices: string[];
  feed: Feed;
  /** For a new table. */
  script?: string;
  problem?: ImportProblem;
}

export function describeProblem(error: unknown): ImportProblem {
  if (!(error instanceof FaultError)) throw error;
  const { message, place } = error.fault;
  return {
    message: place.in === 'data' ? `Line ${place.line}, column ${place.column}. ${message}` : message,
    question: error instanceof DataFaultError ? error.question : undefined,
  };
}

/** Whether the file is plainly meant for the table: it names every column, or has no header and as many columns. */
export function fitsTable({ hasHeader, columns }: FileOutline, { fields }: OpenTable): boolean {
  if (!hasHeader) return columns.length === fields.length;
  const [wanted, found] = [fields, columns].map((list) => list.map(({ name }) => name));
  return !matchNames(wanted, found).includes(-1);
}

function likelyTimeColumn({ columns, format }: FileOutline): string {
  const least = format === 'kcat' ? 10 : 0;
  const [best] = columns.filter(({ timeScore }) => timeScore > least).sort((a, b) => b.timeScore - a.timeScore);
  return best?.name ?? RECORD_TIME;
}

/** Reads the whole file as the choices say, so that what the preview promises is what the run gets. */
export function planImport(
  data: AttachedData,
  outline: FileOutline,
  choices: ImportChoices,
  onProgress?: (share: number) => void,
): ImportPlan {
  const { into, arrivalColumn, partitionColumn } = choices;
  const timeColumn = into ? undefined : (choices.timeColumn ?? likelyTimeColumn(outline));
  const { name: table, fields, zone } = into ?? newTable(data, outline, [timeColumn, arrivalColumn]);
  const feed: Feed = {
    ...(timeColumn === RECORD_TIME && outline.format !== 'kcat' && { arrival: { mode: 'paced', gap: 1000 } }),
    ...(arrivalColumn && { arrival: { mode: 'column', column: arrivalColumn } }),
    ...(partitionColumn && { placement: { column: partitionColumn } }),
  };
  const extraColumns = [arrivalColumn, partitionColumn].flatMap((name) =>
    name && !fields.some((field) => field.name === name) ? [name] : [],
  );
  let read: FileRows;
  try {
    read = readRows(data, { table, fields, zone, extraColumns }, onProgress);
  } catch (error) {
    const columns = outline.columns.map(({ name }) => ({ name, type: '' }));
    return { table, timeColumn, feed, columns, rows: outline.firstRows, notices: [], problem: describeProblem(error) };
  }
  const remarks = into
    ? []
    : outline.columns.flatMap(({ name, remark }) => (remark && name !== timeColumn ? [remark] : []));
  const plan: ImportPlan = {
    table,
    timeColumn,
    feed,
    columns: fields.map(({ name, type }) => ({ name, type: bareTypeName(type) })),
    rows: Array.from({ length: Math.min(read.rows.length, PREVIEW_ROWS) }, (_, row) =>
      fields.map(({ type }, at) => formatValue(read.rows.cell(row, at), type, zone)),
    ),
    notices: [...remarks, ...read.notices.map(({ message }) => message.slice(`${data.name ?? table}: `.length))],
    problem: partitionProblem(read, fields, partitionColumn),
  };
  if (timeColumn === undefined) return plan;
  const times = eventTimes(
    read,
    fields.findIndex(({ name }) => name === timeColumn),
  );
  const timeless = read.rows.length - times.length;
  if (timeless > 0) plan.notices.push(`The event time is empty in ${timeless} of the rows.`);
  const name = timeColumn || columnNames([...fields.map((field) => field.name), 'record_time'])[fields.length];
  return {
    ...plan,
    script: starterScript({ name: table, fields, timeColumn: name, times }),
  };
}

function newTable(
  data: AttachedData,
  outline: FileOutline,
  [timeColumn, arrivalColumn]: (string | undefined)[],
): OpenTable {
  const [stem] = columnNames([(data.name ?? '').replace(/\.[^.]*$/, '').slice(0, 40)]);
  const isTime = ({ name, timeScore }: GuessedColumn): boolean =>
    name === timeColumn || (name === arrivalColumn && timeScore >= 5);
  const fields = outline.columns.map((column) => ({
    name: column.name,
    type: (isTime(column) && column.timeType) || column.type,
  }));
  return { name: /^[a-z]/i.test(stem) && stem !== 'col_1' ? stem.toLowerCase() : 'events', fields, zone: 'UTC' };
}

function eventTimes({ rows, envelope }: FileRows, column: number): number[] {
  if (column >= 0)
    return rows
      .column(column)
      .filter((time) => time !== null)
      .map(millisOf);
  return envelope
    ? envelope.timestamps.filter((time) => !Number.isNaN(time))
    : Array.from({ length: rows.length }, (_, index) => index * 1000);
}

function partitionProblem({ rows, extras }: FileRows, fields: Field[], name?: string): ImportProblem | undefined {
  if (!name) return undefined;
  const column = fields.findIndex((field) => field.name === name);
  const cells = extras.get(name) ?? rows.column(column);
  const row = cells.findIndex((cell) => !/^\d+$/.test(String(cell)) || Number(cell) >= LIMITS.partitions.most);
  if (row < 0) return undefined;
  const range = `0 to ${LIMITS.partitions.most - 1}`;
  return { message: `A partition is a number from ${range}, but row ${row + 1} has ${String(cells[row])} in ${name}.` };
}
