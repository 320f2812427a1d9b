import { DataError } from '../scenario/position';
import { grouped } from '../values/counts';

/** A JSON number that JSON.parse would round or refuse. */
export class LongNumber {
  constructor(readonly text: string) {}
}

/** Delimited files give text, or null for an empty cell; JSON gives any of its values. */
export type Cell = null | string | number | boolean | LongNumber | Cell[] | { [key: string]: Cell };

export const MOST_COLUMNS = 2000;

export function tooManyColumns(offset: number): DataError {
  return new DataError(`This is past Tidemark's limit of ${grouped(MOST_COLUMNS)} columns in one file.`, offset);
}

export type TimestampType = 'CreateTime' | 'LogAppendTime' | 'NoTimestampType';

export interface Envelope {
  partitions: number[];
  offsets: number[];
  /** Epoch milliseconds; NaN where a message has none. */
  timestamps: number[];
}

/** One pass over a file's records. */
export interface Cursor {
  /** Moves to the next record, and says whether there is one. */
  next(): boolean;
  /** The current record, by the sheet's columns. Overwritten by `next`. */
  readonly cells: readonly Cell[];
  /** Where the current record's cell starts in the text. */
  offsetOf(column: number): number;
  /** Of the records so far, in a kcat dump. */
  readonly envelope?: Envelope;
  /** What was passed over so far. */
  notes(): string[];
}

/** A file of any format, seen as columns and records. */
export interface Sheet {
  format: 'delimited' | 'json' | 'kcat';
  /** For people: "CSV with semicolons". */
  description: string;
  /** As the file spells them. In JSON the list grows as a cursor meets new keys. */
  columns: string[];
  hasHeader: boolean;
  /** The column of each wanted name. */
  wanted: number[];
  open(): Cursor;
}

/** What the reader of a file is looking for. With no names, the file speaks for itself. */
export interface Wanted {
  /** The table's columns, then any others that a feed names. */
  names: string[];
  tableWidth: number;
  /** A table with nothing but text cannot tell a header from a record by its look. */
  allText: boolean;
}

export function cellText(cell: Cell): string {
  if (cell instanceof LongNumber) return cell.text;
  if (cell === null || typeof cell !== 'object') return String(cell);
  if (Array.isArray(cell)) return `[${cell.map(jsonText).join(',')}]`;
  return `{${Object.entries(cell).map(([key, value]) => `${JSON.stringify(key)}:${jsonText(value)}`)}}`;
}

function jsonText(cell: Cell): string {
  return typeof cell === 'string' ? JSON.stringify(cell) : cellText(cell);
}

export function isObjectCell(cell: Cell | undefined): cell is { [key: string]: Cell } {
  return typeof cell === 'object' && cell !== null && !Array.isArray(cell) && !(cell instanceof LongNumber);
}
