import type { AttachedData, Feed } from '../scenario/scenario';
import { grouped } from '../values/counts';
import { FaultError } from '../values/fault';
import { formatValue } from '../values/format';
import { LIMITS } from '../values/limits';
import { millisOf } from '../values/timestamp';
import { bareTypeName } from '../values/type-names';
import { STRING, isTimestamp, type Field, type SqlType } from '../values/types';
import { CHANGE_LABELS, ChangeKind, type Row, type Value } from '../values/value';
import type { AssumedAnswer, Question } from './column-context';
import { PREVIEW_ROWS, type FileOutline } from './guess-columns';
import { matchNames } from './names';
import { newTable, timeCandidates, withTypes, type NewTable, type TimeCandidate } from './new-table';
import { DataFaultError } from './open-sheet';
import { readRows, type FileRows } from './read-rows';
import type { Decoding } from './sheet';
import type { SkippedLine } from './skipped-lines';
import { starterScript } from './starter-script';

/** A table of the open script that a file could fill. */
export interface OpenTable {
  name: string;
  fields: Field[];
  zone: string;
  decoding?: Decoding;
}

/** The time column that is none of the file's: a record's timestamp, else the moment the row arrives. */
const RECORD_TIME = '';

export interface ImportChoices {
  /** Without it, the file gets a new table. */
  into?: OpenTable;
  timeColumn?: string;
  /** For a new table, in place of the guessed ones, by column name. */
  types?: Record<string, SqlType>;
  arrivalColumn?: string;
  /** The records' timestamps are not replayed. */
  inFileOrder?: boolean;
  partitionColumn?: string;
}

export interface ImportProblem {
  message: string;
  question?: Question;
}

export interface ImportPlan {
  table: string;
  /** In a new table, each with the type that was guessed for it. */
  columns: { name: string; type: string; guessed?: string }[];
  /** The first rows as they will be read, or with a problem as the file wrote them. */
  rows: (string | null)[][];
  rowCount: number;
  /** The kind of each of those rows, where the file is a changelog. */
  changes?: string[];
  skipped: SkippedLine[];
  assumed: AssumedAnswer[];
  timeColumn?: string;
  /** What else a new table's event time could be. */
  timeColumns: string[];
  notices: string[];
  feed: Feed;
  /** For a new table. */
  script?: string;
  problem?: ImportProblem;
}

type Progress = (share: number) => void;

export function describeProblem(error: unknown): ImportProblem {
  if (!(error instanceof FaultError)) throw error;
  const { message, place } = error.fault;
  return {
    message: place.in === 'data' ? `Line ${place.line}, column ${place.column}. ${message}` : message,
    question: error instanceof DataFaultError ? error.question : undefined,
  };
}

/**
 * The table that the file is plainly meant for: it names every column, or has no header and as many columns. A dump
 * need only name most, since a job may declare fields that are rarely set. Of several, the one with most columns named.
 */
export function tableMeantFor(outline: FileOutline, tables: OpenTable[]): OpenTable | undefined {
  const { hasHeader, columns, dateAndTime, format } = outline;
  if (!hasHeader) return tables.find(({ fields }) => fields.length === columns.length - dateAndTime.length);
  const namesOf = (list: { name: string }[]): string[] => list.map(({ name }) => name);
  const fits = tables.flatMap((table) => {
    const places = matchNames(namesOf(table.fields), namesOf(columns));
    const lacking = table.fields.filter((_, at) => places[at] < 0);
    const named = table.fields.length - lacking.length;
    const unfilled = lacking.filter(({ name, type }) =>
      format === 'dump' ? !table.decoding?.keyFields.includes(name) : !(dateAndTime.length === 1 && isTimestamp(type)),
    );
    return unfilled.length < (format === 'dump' ? named : Math.min(named, 1)) ? [{ table, named }] : [];
  });
  return fits.sort((a, b) => b.named - a.named)[0]?.table;
}

/** Reads the whole file as the choices say, so that what the preview promises is what the run gets. */
export function planImport(
  data: AttachedData,
  outline: FileOutline,
  choices: ImportChoices,
  onProgress?: Progress,
): ImportPlan {
  if (!choices.into) return planNewTable(data, outline, choices, onProgress);
  return previewOf(data, outline, choices.into, choices, feedFor(outline, choices), onProgress).plan;
}

function feedFor({ hasRecordedTimes }: FileOutline, choices: ImportChoices): Feed {
  const { arrivalColumn, partitionColumn, inFileOrder } = choices;
  return {
    ...(hasRecordedTimes && !inFileOrder && { arrival: { mode: 'recorded' } }),
    ...(arrivalColumn && { arrival: { mode: 'column', column: arrivalColumn } }),
    ...(partitionColumn && { placement: { column: partitionColumn } }),
  };
}

function planNewTable(
  data: AttachedData,
  outline: FileOutline,
  choices: ImportChoices,
  onProgress?: Progress,
): ImportPlan {
  const { types = {}, arrivalColumn } = choices;
  const columns = withTypes(outline.columns, types);
  const candidates = timeCandidates(columns);
  const chosen = candidates.find(({ name }) => name === choices.timeColumn);
  const time = chosen ?? (choices.timeColumn === RECORD_TIME ? undefined : likeliestTime(candidates, outline));
  const table = newTable(data, outline, columns, time, arrivalColumn);
  const feed: Feed = {
    ...(!time && !outline.hasRecordedTimes && { arrival: { mode: 'paced', gap: 1000 } }),
    ...feedFor(outline, choices),
  };
  const target = { ...table, zone: 'UTC', decoding: decodingFor(table, outline) };
  const { plan, read, fault } = previewOf(data, outline, target, choices, feed, onProgress);

  // Only what the user chose may stop the file. A guess that fails is taken back.
  const column = fault?.question ? undefined : columns.find(({ name }) => name === fault?.column);
  if (fault && !fault.question && table.primaryKey && (!column || table.primaryKey.includes(column.name))) {
    return planNewTable(data, { ...outline, tombstoneKey: undefined }, choices, onProgress);
  }
  const isGuess = column && !Object.hasOwn(types, column.name) && column.name !== arrivalColumn;
  if (isGuess && column !== columns[chosen?.path[0] ?? -1] && (column.type !== STRING || column.timeType)) {
    const remark = `Column ${column.name} is text. ${describeProblem(fault).message.replace(/ Column .*?: /, ' ')}`;
    const asText = { name: column.name, type: STRING, timeScore: 0, remark };
    const revised = outline.columns.map((other) => (other === column ? asText : other));
    return planNewTable(data, { ...outline, columns: revised }, choices, onProgress);
  }

  const guessedFor = (name: string): string =>
    bareTypeName(outline.columns.find((each) => each.name === name)?.type ?? STRING);
  const planned = {
    ...plan,
    columns: table.fields.map(({ name, type }) => ({ name, type: bareTypeName(type), guessed: guessedFor(name) })),
    timeColumn: time?.name ?? RECORD_TIME,
    timeColumns: candidates.map(({ name }) => name),
  };
  if (!read) {
    const places = table.fields.map(({ name }) => columns.findIndex((each) => each.name === name));
    return { ...planned, rows: outline.firstRows.map((row) => places.map((place) => row[place])) };
  }
  const times = eventTimes(read, table, time);
  const timeless = times.reduce((left, { length }) => left - length, read.rows.length);
  const remarks = columns.flatMap(({ name, remark }) => (remark && name !== time?.name ? [remark] : []));
  return {
    ...planned,
    notices: [
      ...remarks,
      ...plan.notices,
      ...(timeless > 0 ? [`The event time is empty in ${grouped(timeless)} of the rows.`] : []),
    ],
    script: starterScript({ ...table, times, changelogFormat: outline.changelogFormat }),
  };
}

/** A record's own timestamp is a better guess than a number that merely could be a time. */
function likeliestTime(candidates: TimeCandidate[], { hasRecordedTimes }: FileOutline): TimeCandidate | undefined {
  const least = hasRecordedTimes ? 10 : 0;
  return candidates.filter(({ score }) => score > least).sort((a, b) => b.score - a.score)[0];
}

/** As the starter script's options will have it. */
function decodingFor({ primaryKey }: NewTable, { changelogFormat }: FileOutline): Decoding {
  return {
    changelog: primaryKey ? 'upsert' : changelogFormat ? 'retract' : 'append',
    format: changelogFormat,
    keyFields: primaryKey ?? [],
    keyPrefix: '',
    exceptKey: false,
    csvDelimiter: ',',
    readsHeaders: false,
  };
}

function previewOf(
  data: AttachedData,
  outline: FileOutline,
  { name: table, fields, zone, decoding }: OpenTable,
  { arrivalColumn, partitionColumn }: ImportChoices,
  feed: Feed,
  onProgress?: Progress,
): { plan: ImportPlan; read?: FileRows; fault?: DataFaultError } {
  const extraColumns = [arrivalColumn, partitionColumn].flatMap((name) =>
    name && !fields.some((field) => field.name === name) ? [name] : [],
  );
  const isReplayed = feed.arrival?.mode === 'recorded';
  const base = { table, feed, timeColumns: [], rowCount: outline.rowCount };
  let read: FileRows;
  try {
    read = readRows(data, { table, fields, zone, extraColumns, decoding, isReplayed }, onProgress);
  } catch (error) {
    if (!(error instanceof DataFaultError)) throw error;
    const columns = outline.columns.map(({ name }) => ({ name, type: '' }));
    const problem = describeProblem(error);
    const plan = { ...base, columns, rows: outline.firstRows, skipped: [], assumed: [], notices: [], problem };
    return { plan, fault: error };
  }
  const { rows, envelope, skipped, assumed } = read;
  const shown = Array.from({ length: Math.min(rows.length, PREVIEW_ROWS) }, (_, row) => row);
  const doubt = assumed.find(({ isDoubtful }) => isDoubtful);
  const notices = read.notices.map(({ message }) => message.slice(`${data.name ?? table}: `.length));
  const isChangelog = envelope.changes.length > 0;
  const plan: ImportPlan = {
    ...base,
    columns: fields.map(({ name, type }) => ({ name, type: bareTypeName(type) })),
    rows: shown.map((row) => fields.map(({ type }, at) => formatValue(rows.cell(row, at), type, zone))),
    changes: isChangelog ? shown.map((row) => CHANGE_LABELS[envelope.changes[row] ?? ChangeKind.insert]) : undefined,
    rowCount: rows.length,
    skipped,
    assumed,
    notices: notices.filter((notice) => notice !== doubt?.remark),
    problem: doubt
      ? { message: `${doubt.remark} Nothing in the file settles that.`, question: doubt.question }
      : partitionProblem(read, fields, partitionColumn),
  };
  return { plan, read };
}

/** By partition, since each has a watermark of its own. Rows without a time are left out. */
function eventTimes({ rows, envelope }: FileRows, { fields, timePath }: NewTable, time?: TimeCandidate): number[][] {
  const column = fields.findIndex(({ name }) => name === timePath[0]);
  const innerPath = time?.path.slice(1) ?? [];
  const timeOf = (row: number): Value | undefined => {
    if (!time) return envelope.timestamps.length > 0 ? envelope.timestamps[row] : row * 1000;
    return innerPath.reduce<Value>((outer, place) => (outer as Row | null)?.[place] ?? null, rows.cell(row, column));
  };
  const byPartition: Record<number, number[]> = {};
  for (let row = 0; row < rows.length; row += 1) {
    const value = timeOf(row) ?? null;
    if (value !== null) (byPartition[envelope.partitions[row] ?? 0] ??= []).push(millisOf(value));
  }
  return Object.values(byPartition);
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
