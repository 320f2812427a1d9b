import { DataError, excerpt, positionAt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import type { Notice } from '../values/fault';
import { LIMITS, limitError } from '../values/limits';
import { RowStore } from '../values/row-store';
import { isText, isTimestamp, nullable, type Field, type SqlType } from '../values/types';
import { ChangeKind, type Value } from '../values/value';
import { cellReader } from './cells/cell-readers';
import { CellError, surveyor, type AssumedAnswer, type ColumnContext } from './column-context';
import { Envelope, reordered, reorderedRows } from './dumps/envelope';
import { listNames } from './names';
import { DataFaultError, withSheet } from './open-sheet';
import { cellText, type Cursor, type Decoding, type Sheet } from './sheet';
import type { SkippedLine } from './skipped-lines';

export interface ReadTarget {
  table: string;
  fields: Field[];
  zone: string;
  /** File columns that a feed names, which the table need not declare. */
  extraColumns: string[];
  /** Without it, every change is kept and keys fill only the columns that they name. */
  decoding?: Decoding;
  /** The rows will be replayed by their record timestamps. */
  isReplayed?: boolean;
}

/** Shared between runs, so not to be changed. */
export interface FileRows {
  rows: RowStore;
  /** Each extra column's cells, as the file wrote them. */
  extras: Map<string, (string | null)[]>;
  envelope: Envelope;
  notices: Notice[];
  skipped: SkippedLine[];
  /** A replay reads the rows in another order than a backlog does. */
  dependsOnReplay: boolean;
  /** Each with the remark that says so. */
  assumed: (AssumedAnswer & { remark: string })[];
}

type Remarks = { all: string[] } & Pick<FileRows, 'assumed'>;

export const ROWS_PER_REPORT = 2 ** 15;

/** Most reruns change the query and leave the table alone. */
const lastRead = new WeakMap<AttachedData, { target: string; isReplayed: boolean; result: FileRows }>();

/** A file's rows, with `fields` in order. Throws a FaultError placed at a line and column. */
export function readRows(data: AttachedData, target: ReadTarget, onProgress?: (share: number) => void): FileRows {
  const { isReplayed = false, ...read } = target;
  const { table, fields, extraColumns, decoding } = read;
  const signature = JSON.stringify({ ...read, fields: fields.map(({ name, type }) => [name, type]) });
  const kept = lastRead.get(data);
  if (kept?.target === signature && (kept.isReplayed === isReplayed || !kept.result.dependsOnReplay))
    return kept.result;
  lastRead.delete(data);
  const wanted = {
    names: [...new Set([...fields.map(({ name }) => name), ...extraColumns])],
    tableWidth: fields.length,
    types: fields.map(({ type }) => type),
    decoding,
  };
  const result = withSheet(data, table, wanted, (sheet) => readSheet(sheet, data, target, wanted.names, onProgress));
  lastRead.set(data, { target: signature, isReplayed, result });
  return result;
}

function familyOf(type: SqlType): 'text' | 'time' | 'other' {
  if (isText(type)) return 'text';
  return type.kind === 'DATE' || isTimestamp(type) ? 'time' : 'other';
}

function readSheet(
  sheet: Sheet,
  data: AttachedData,
  target: ReadTarget,
  names: string[],
  onProgress?: (share: number) => void,
): FileRows {
  const { table, fields, extraColumns, decoding } = target;
  const { text } = data;
  const cursor = sheet.open();
  const remarks: Remarks = { all: [], assumed: [] };
  const readRow = rowReader(sheet, cursor, data, target, remarks);
  const extras = extraColumns.map((name) => ({
    name,
    column: sheet.wanted[names.indexOf(name)],
    values: [] as (string | null)[],
  }));
  const envelope = new Envelope(decoding?.readsHeaders);
  let rows = new RowStore(fields.length);
  while (cursor.next()) {
    const { cells, change = ChangeKind.insert } = cursor;
    if (change !== ChangeKind.insert && decoding?.changelog === 'append') throw insertsOnly(sheet, cursor, table);
    // The row that follows replaces it by key.
    if (change === ChangeKind.updateBefore && decoding?.changelog === 'upsert') continue;
    envelope.add(rows.length, cursor);
    for (const { column, values } of extras) values.push(cells[column] === null ? null : cellText(cells[column]));
    if (rows.push(readRow()) > LIMITS.records.most) {
      throw new DataFaultError(limitError('records').message, { table, text, offset: cursor.offsetOf(0) }, 'limit');
    }
    if (rows.length % ROWS_PER_REPORT === 0) onProgress?.(cursor.offsetOf(0) / text.length);
  }
  // kcat prints each partition in order, so a dump that is not was sorted on purpose.
  const offsetOrder = envelope.offsetOrder(rows.length);
  const dependsOnReplay = offsetOrder !== undefined && sheet.description.startsWith('kcat');
  const order = dependsOnReplay && !target.isReplayed ? undefined : offsetOrder;
  if (order) {
    rows = reorderedRows(rows, fields.length, order);
    envelope.reorder(order);
  }
  const unused = unusedColumns(sheet);
  const notes = [
    ...cursor.skipped.notes(),
    ...cursor.notes(),
    ...envelope.notes(),
    ...(order ? ['The records were put in the order of their offsets, as a consumer gets them.'] : []),
    ...(unused.length > 0 ? [`The table has no column for ${listNames(unused)}, so that was left out.`] : []),
    ...(rows.length === 0 ? ['The file has no rows.'] : []),
    ...remarks.all,
  ];
  return {
    rows,
    extras: new Map(extras.map(({ name, values }) => [name, order ? reordered(values, order) : values])),
    envelope,
    notices: notes.map((note) => ({ message: `${data.name ?? table}: ${note}` })),
    skipped: cursor.skipped.list(),
    dependsOnReplay,
    assumed: remarks.assumed,
  };
}

/** Reads the cursor's current row, into the same array each time. */
function rowReader(
  sheet: Sheet,
  cursor: Cursor,
  data: AttachedData,
  target: ReadTarget,
  remarks: Remarks,
): () => Value[] {
  const { table, fields, decoding } = target;
  const columns = sheet.wanted;
  const contexts = fields.map((_, index) => columnContext(sheet, cursor, data, target, index, remarks));
  const usualReaders = fields.map(({ type }, index) => cellReader(type, contexts[index]));
  // A delete may carry its key alone.
  const deleteReaders = fields.map(({ name, type }, index) =>
    cellReader(decoding?.keyFields.includes(name) ? type : nullable(type), contexts[index]),
  );
  const row = new Array<Value>(fields.length);
  return () => {
    const { cells } = cursor;
    const readers = cursor.change === ChangeKind.delete ? deleteReaders : usualReaders;
    let field = 0;
    try {
      for (; field < readers.length; field += 1) row[field] = readers[field](cells[columns[field]]);
      return row;
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      const column = fields[field].name;
      const where = { table, text: data.text, offset: cursor.offsetOf(columns[field]) };
      const fault = new DataFaultError(`Column ${column}: ${error.message}`, where);
      throw Object.assign(fault, { column, question: error.question });
    }
  };
}

function insertsOnly({ changelogFormat }: Sheet, cursor: Cursor, table: string): DataError {
  const verb = cursor.change === ChangeKind.delete ? 'deletes' : 'updates';
  const advice = `To read the file as a changelog, give the table 'format' = '${changelogFormat}'.`;
  return new DataError(`This record ${verb} a row, but ${table} takes only inserts. ${advice}`, cursor.offsetOf(0));
}

function unusedColumns({ columns, wanted, dateAndTime = [] }: Sheet): string[] {
  const used = [
    ...wanted,
    ...dateAndTime.flatMap(({ date, time, joined }) => (wanted.includes(joined) ? [date, time] : [joined])),
  ];
  return columns.filter((name, column) => name !== '' && !used.includes(column));
}

function columnContext(
  sheet: Sheet,
  cursor: Cursor,
  data: AttachedData,
  { fields, zone }: ReadTarget,
  index: number,
  remarks: Remarks,
): ColumnContext {
  const column = sheet.wanted[index];
  const family = familyOf(fields[index].type);
  const similar = fields.flatMap(({ type }, other) =>
    other !== index && familyOf(type) === family ? [sheet.wanted[other]] : [],
  );
  const made = new Set<string>();
  const remark: ColumnContext['remark'] = (cell, reading) => {
    if (made.has(reading)) return;
    made.add(reading);
    const { line } = positionAt(data.text, cursor.offsetOf(column));
    const value = excerpt(cellText(cell));
    remarks.all.push(`In column ${fields[index].name}, ${value} on line ${line} ${reading}; so were any like it.`);
  };
  return {
    zone,
    sheet,
    answers: data,
    survey: surveyor(sheet, column, similar),
    remark,
    assume(cell, reading, assumed) {
      if (made.has(reading)) return;
      remark(cell, reading);
      remarks.assumed.push({ ...assumed, remark: remarks.all[remarks.all.length - 1] });
    },
  };
}
