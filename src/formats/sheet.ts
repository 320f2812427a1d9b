import type { Table } from '../plan/table';
import { DataError } from '../scenario/position';
import { grouped } from '../values/counts';
import type { SqlType } from '../values/types';
import type { ChangeKind } from '../values/value';
import type { SkippedLines } from './skipped-lines';

/** A JSON number that JSON.parse would round or refuse. */
export class LongNumber {
  constructor(readonly text: string) {}
}

/** Delimited files give text, or null for an empty cell; JSON gives any of its values. */
export type Cell = null | string | number | boolean | LongNumber | Cell[] | { [key: string]: Cell };

export type JsonRecord = Record<string, Cell>;

export const MOST_COLUMNS = 2000;

export function tooManyColumns(offset: number): DataError {
  return new DataError(`This is past Tidemark's limit of ${grouped(MOST_COLUMNS)} columns in one file.`, offset);
}

export type TimestampType = 'CreateTime' | 'LogAppendTime' | 'NoTimestampType';

/** A Kafka record, with as much as the tool printed of it. */
export interface Message {
  /** Null in a tombstone. */
  value: Cell;
  key?: Cell;
  partition?: number;
  offset?: number;
  /** Epoch milliseconds. */
  timestamp?: number;
  timestampType?: TimestampType;
  topic?: string;
  /** In the tool's own form. */
  headers?: Cell;
}

/** Where and when a captured change happened. Times are epoch milliseconds. */
export interface ChangeOrigin {
  table?: string;
  changedAt?: number;
  capturedAt?: number;
}

/** One pass over a file's rows. */
export interface Cursor {
  /** Moves to the next row, and says whether there is one. */
  next(): boolean;
  /** The current row, by the sheet's columns. Overwritten by `next`. */
  readonly cells: readonly Cell[];
  /** The current row's kind of change; an insert when absent. */
  readonly change?: ChangeKind;
  /** The message that the current row came in. */
  readonly message?: Message;
  readonly origin?: ChangeOrigin;
  /** The columns that the keys of tombstones name, once one has been met. */
  readonly tombstoneKey?: string[];
  /** Where the current row's cell starts in the text. */
  offsetOf(column: number): number;
  readonly skipped: SkippedLines;
  /** Anything else that the user should know about the rows so far. */
  notes(): string[];
}

/** Two columns that hold one time between them, and the column that the sheet adds for it. */
export interface DateAndTime {
  date: number;
  time: number;
  joined: number;
}

/** A file of any format, seen as columns and rows. */
export interface Sheet {
  /** A `dump` holds Kafka records, and a `table` is drawn with borders by a SQL client. */
  format: 'delimited' | 'table' | 'json' | 'dump';
  /** For people: "CSV with semicolons". */
  description: string;
  /** As the file spells them. In JSON the list grows as a cursor meets new keys. */
  columns: string[];
  hasHeader: boolean;
  /** Where a delimited file's table starts in the text. */
  start?: number;
  /** The column of each wanted name. */
  wanted: number[];
  /** Set when the rows are changes: the Flink format that reads them as such. */
  changelogFormat?: string;
  /** Whether it has the semicolons or dotted dates of a region that writes 1.234,5. */
  suggestsDecimalComma?: boolean;
  dateAndTime?: DateAndTime[];
  /** Its last row is called a total, but was not taken for one. */
  keepsTotals?: boolean;
  open(): Cursor;
}

/** What a table's options say about its Kafka records. */
export interface Decoding {
  changelog: Table['changelog'];
  /** Of the value, such as `json`. */
  format?: string;
  /** The columns that a record's key fills. */
  keyFields: string[];
  keyFormat?: string;
  keyPrefix: string;
  /** The key's fields are not read from the value. */
  exceptKey: boolean;
  csvDelimiter: string;
  readsHeaders: boolean;
}

/** What the reader of a file is looking for. With no names, the file speaks for itself. */
export interface Wanted {
  /** The table's columns, then any others that a feed names. */
  names: string[];
  tableWidth: number;
  /** Those of the table's columns. */
  types: SqlType[];
  decoding?: Decoding;
}

export const NOTHING_WANTED: Wanted = { names: [], tableWidth: 0, types: [] };

export function cellText(cell: Cell): string {
  if (cell instanceof LongNumber) return cell.text;
  if (cell === null || typeof cell !== 'object') return String(cell);
  if (Array.isArray(cell)) return `[${cell.map(jsonText).join(',')}]`;
  return `{${Object.entries(cell).map(([key, value]) => `${JSON.stringify(key)}:${jsonText(value)}`)}}`;
}

function jsonText(cell: Cell): string {
  return typeof cell === 'string' ? JSON.stringify(cell) : cellText(cell);
}

export function isObjectCell(cell: Cell | undefined): cell is JsonRecord {
  return typeof cell === 'object' && cell !== null && !Array.isArray(cell) && !(cell instanceof LongNumber);
}
