import { excerpt, positionAt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import type { Notice } from '../values/fault';
import { LIMITS, limitError } from '../values/limits';
import { RowStore } from '../values/row-store';
import { isText, isTimestamp, type Field, type SqlType } from '../values/types';
import type { Value } from '../values/value';
import { cellReader } from './cell-readers';
import { CellError, surveyColumns, type ColumnContext } from './column-context';
import { listNames } from './names';
import { DataFaultError, withSheet } from './open-sheet';
import { cellText, type Cursor, type Envelope, type Sheet } from './sheet';

export interface ReadTarget {
  table: string;
  fields: Field[];
  zone: string;
  /** File columns that a feed names, which the table need not declare. */
  extraColumns: string[];
}

/** Shared between runs, so not to be changed. */
export interface FileRows {
  rows: RowStore;
  /** Each extra column's cells, as the file wrote them. */
  extras: Map<string, (string | null)[]>;
  /** From a kcat dump, an entry for each row. */
  envelope?: Envelope;
  notices: Notice[];
}

export const ROWS_PER_REPORT = 2 ** 15;

/** Most reruns change the query and leave the table alone. */
const lastRead = new WeakMap<AttachedData, { target: string; result: FileRows }>();

/** A file's rows, with `fields` in order. Throws a FaultError placed at a line and column. */
export function readRows(data: AttachedData, target: ReadTarget, onProgress?: (share: number) => void): FileRows {
  const { table, fields, zone, extraColumns } = target;
  const signature = JSON.stringify([table, fields.map(({ name, type }) => [name, type]), zone, extraColumns]);
  const kept = lastRead.get(data);
  if (kept?.target === signature) return kept.result;
  lastRead.delete(data);
  const names = [...new Set([...fields.map(({ name }) => name), ...extraColumns])];
  const allText = fields.every(({ type }) => familyOf(type) === 'text');
  const result = withSheet(data, table, { names, tableWidth: fields.length, allText }, (sheet) =>
    readSheet(sheet, data, target, names, onProgress),
  );
  lastRead.set(data, { target: signature, result });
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
  const { table, fields, extraColumns } = target;
  const { text } = data;
  const cursor = sheet.open();
  const { cells } = cursor;
  const columns = sheet.wanted;
  const remarks: string[] = [];
  const readers = fields.map(({ type }, index) =>
    cellReader(type, columnContext(sheet, cursor, data, target, index, remarks)),
  );
  const extras = extraColumns.map((name) => ({
    name,
    column: columns[names.indexOf(name)],
    values: [] as (string | null)[],
  }));
  const rows = new RowStore(fields.length);
  const row = new Array<Value>(fields.length);
  let field = 0;
  try {
    while (cursor.next()) {
      for (field = 0; field < readers.length; field += 1) row[field] = readers[field](cells[columns[field]]);
      for (const { column, values } of extras) values.push(cells[column] === null ? null : cellText(cells[column]));
      if (rows.push(row) > LIMITS.records.most) {
        throw new DataFaultError(
          limitError('records').message,
          { table, text, offset: cursor.offsetOf(0) },
          undefined,
          'limit',
        );
      }
      if (rows.length % ROWS_PER_REPORT === 0) onProgress?.(cursor.offsetOf(0) / text.length);
    }
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    const where = { table, text, offset: cursor.offsetOf(columns[field]) };
    throw new DataFaultError(`Column ${fields[field].name}: ${error.message}`, where, error.question);
  }
  const unused = sheet.columns.filter((name, column) => name !== '' && !columns.includes(column));
  const notes = [
    ...cursor.notes(),
    ...(unused.length > 0 ? [`The table has no column for ${listNames(unused)}, so that was left out.`] : []),
    ...(rows.length === 0 ? ['The file has no rows.'] : []),
    ...remarks,
  ];
  return {
    rows,
    extras: new Map(extras.map(({ name, values }) => [name, values])),
    envelope: cursor.envelope,
    notices: notes.map((note) => ({ message: `${data.name ?? table}: ${note}` })),
  };
}

function columnContext(
  sheet: Sheet,
  cursor: Cursor,
  data: AttachedData,
  { fields, zone }: ReadTarget,
  index: number,
  remarks: string[],
): ColumnContext {
  const column = sheet.wanted[index];
  const family = familyOf(fields[index].type);
  const kindred = fields.flatMap(({ type }, other) =>
    other !== index && familyOf(type) === family ? [sheet.wanted[other]] : [],
  );
  const made = new Set<string>();
  return {
    zone,
    answers: data,
    survey: (judge, scope) =>
      surveyColumns(sheet, [column], judge) ?? (scope === 'file' ? surveyColumns(sheet, kindred, judge) : undefined),
    remark(cell, remark) {
      if (made.has(remark)) return;
      made.add(remark);
      const { line } = positionAt(data.text, cursor.offsetOf(column));
      const value = excerpt(cellText(cell));
      remarks.push(`In column ${fields[index].name}, ${value} on line ${line} ${remark}; so were any like it.`);
    },
  };
}
