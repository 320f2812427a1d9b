import { excerpt, positionAt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import { BIGINT, BOOLEAN, DOUBLE, STRING, type SqlType } from '../values/types';
import { NULL_WORDS } from './cell-readers';
import { columnNames } from './names';
import { PLAIN_NUMBER, marksThatFit } from './number-cells';
import { withSheet } from './open-sheet';
import { ROWS_PER_REPORT } from './read-rows';
import { cellText, type Cell, type Cursor, type Sheet } from './sheet';
import { parseMoment, quickMillis } from './time-text';

export interface GuessedColumn {
  name: string;
  type: SqlType;
  /** Its type if it is taken for the event time; absent when it cannot be. */
  timeType?: SqlType;
  /** How likely it is to be the event time; 0 is not at all. */
  timeScore: number;
  /** Why it is text although most of it is something else. */
  remark?: string;
}

export interface FileOutline {
  format: Sheet['format'];
  description: string;
  hasHeader: boolean;
  rowCount: number;
  columns: GuessedColumn[];
  /** The first rows, as the file wrote them. */
  firstRows: (string | null)[][];
}

export const PREVIEW_ROWS = 6;

const KINDS = ['boolean', 'whole', 'fraction', 'date', 'time', 'instant', 'text'] as const;
type Kind = (typeof KINDS)[number];

interface Tally {
  counts: Record<Kind, number>;
  /** Whole numbers and fractions whose size is that of an epoch time between 2001 and 2100. */
  epochs: number;
  wholeDigits: number;
  places: number;
  firstText?: { text: string; offset: number };
}

/** Reads the whole file once and proposes a table for it. Throws a FaultError placed at a line and column. */
export function outlineFile(data: AttachedData, table: string, onProgress?: (share: number) => void): FileOutline {
  return withSheet(data, table, { names: [], tableWidth: 0, allText: false }, (sheet) => {
    const cursor = sheet.open();
    const tallies: Tally[] = [];
    const firstRows: (string | null)[][] = [];
    let rowCount = 0;
    while (cursor.next()) {
      for (let column = 0; column < sheet.columns.length; column += 1) {
        count((tallies[column] ??= newTally()), cursor, column, sheet.format === 'delimited');
      }
      if (rowCount < PREVIEW_ROWS) firstRows.push(cursor.cells.map((cell) => (cell === null ? null : cellText(cell))));
      if (++rowCount % ROWS_PER_REPORT === 0) onProgress?.(cursor.offsetOf(0) / data.text.length);
    }
    const columns = columnNames(sheet.columns).map((name, at) => guess(name, tallies[at] ?? newTally(), data.text));
    const { format, description, hasHeader } = sheet;
    const padded = firstRows.map((row) => columns.map((_, at) => row[at] ?? null));
    return { format, description, hasHeader, rowCount, columns, firstRows: padded };
  });
}

function newTally(): Tally {
  const counts = { boolean: 0, whole: 0, fraction: 0, date: 0, time: 0, instant: 0, text: 0 };
  return { counts, epochs: 0, wholeDigits: 0, places: 0 };
}

function count(tally: Tally, cursor: Cursor, column: number, isUntyped: boolean): void {
  const cell: Cell = cursor.cells[column] ?? null;
  if (cell === null) return;
  const text = cellText(cell);
  const kind = kindOf(text);
  if (kind === 'text' && NULL_WORDS.test(text)) return;

  const isNumber = kind === 'whole' || kind === 'fraction';
  if (isNumber) {
    const mark = kind === 'whole' ? text.length : Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    tally.wholeDigits = Math.max(tally.wholeDigits, mark);
    if (kind === 'fraction')
      tally.places = Math.max(tally.places, /[a-z]/i.test(text) ? Infinity : text.length - mark - 1);
    if (mark % 3 === 1 && mark >= 10 && mark <= 19 && text[0] >= '1' && text[0] <= '3') tally.epochs += 1;
  }
  // JSON says for itself that "42" is text.
  const isQuoted = !isUntyped && typeof cell === 'string' && (isNumber || kind === 'boolean');
  tally.counts[isQuoted ? 'text' : kind] += 1;
  if (kind === 'text' || isQuoted) tally.firstText ??= { text, offset: cursor.offsetOf(column) };
}

function kindOf(text: string): Kind {
  // A leading zero or plus marks a code or a phone number, which a number would change.
  if (PLAIN_NUMBER.test(text)) return /^(?:0\d|\+)/.test(text) ? 'text' : /[.eE]/.test(text) ? 'fraction' : 'whole';
  if (!Number.isNaN(quickMillis(text))) return text.endsWith('Z') ? 'instant' : 'time';
  if (/^(?:true|false)$/i.test(text)) return 'boolean';
  if (/^(?:NaN|-?Infinity)$/.test(text)) return 'fraction';
  if (text.length > 60 || !/\d[\s.,/:'’-]+\w/.test(text)) return 'text';
  if (marksThatFit(text).length > 0) return 'fraction';
  const moment = parseMoment(text, () => 'day-first') ?? parseMoment(text, () => 'month-first');
  if (!moment) return 'text';
  return moment.isInstant ? 'instant' : text.includes(':') ? 'time' : 'date';
}

const TIME_WORD = /(?:^|_)(?:ts|time|timestamp|datetime|date|at|epoch|millis|ms|when)(?:$|_)|time$/i;
const OTHER_TIME_WORD = /arriv|ingest|receiv|process|insert|updat|load|log|birth|expir/i;

function guess(name: string, tally: Tally, text: string): GuessedColumn {
  const { counts, epochs, firstText } = tally;
  const total = KINDS.reduce((sum, kind) => sum + counts[kind], 0);
  const numbers = counts.whole + counts.fraction;
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2');
  const byName = (TIME_WORD.test(words) ? 4 : 0) + (/event/i.test(name) ? 2 : 0) - (OTHER_TIME_WORD.test(name) ? 3 : 0);
  const column = { name, timeScore: 0 };
  const instant: SqlType = { kind: 'TIMESTAMP_LTZ', precision: 3, nullable: true };
  // A column that is mostly times is a time column, and its other cells are reported as faults.
  if (counts.date + counts.time + counts.instant > total / 2) {
    const timeType: SqlType = counts.instant > 0 ? instant : { kind: 'TIMESTAMP', precision: 3, nullable: true };
    if (counts.time + counts.instant > 0) return { ...column, type: timeType, timeType, timeScore: 20 + byName };
    return { ...column, type: { kind: 'DATE', nullable: true }, timeType, timeScore: 8 + byName / 2 };
  }
  const type: SqlType =
    total > 0 && numbers === total ? numberType(tally) : total > 0 && counts.boolean === total ? BOOLEAN : STRING;
  const remark =
    firstText && numbers > total * 0.8
      ? `Column ${name} is text, not numbers, because line ${positionAt(text, firstText.offset).line} holds ${excerpt(firstText.text)}.`
      : undefined;
  if (epochs > total / 2)
    return { ...column, type, remark, timeType: instant, timeScore: byName > 0 ? 17 + byName : 5 };
  if (numbers > total / 2) return { ...column, type, remark, timeType: instant, timeScore: byName > 0 ? 2 : 0 };
  return { ...column, type };
}

function numberType({ counts, wholeDigits, places }: Tally): SqlType {
  if (counts.fraction === 0 && wholeDigits <= 18) return BIGINT;
  const digits = wholeDigits + places;
  if (places > 6 || digits > 38) return places === 0 ? STRING : DOUBLE;
  return { kind: 'DECIMAL', precision: Math.max(10, digits), scale: places, nullable: true };
}
