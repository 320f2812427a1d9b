import { excerpt, positionAt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import {
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  STRING,
  decimalType,
  rowType,
  timestampLtzType,
  timestampType,
  type SqlType,
} from '../values/types';
import { decimalMarkOf, type DecimalMark } from './cells/number-cells';
import { surveyor } from './column-context';
import { ColumnTally, type Digits, type ValueKind } from './column-tally';
import { TOTALS } from './delimited/footer';
import { columnNames } from './names';
import { withSheet } from './open-sheet';
import { ROWS_PER_REPORT } from './read-rows';
import { NOTHING_WANTED, cellText, type DateAndTime, type Sheet } from './sheet';

export interface GuessedColumn {
  name: string;
  type: SqlType;
  /** Its type if it is taken for the event time; absent when it cannot be. */
  timeType?: SqlType;
  /** How likely it is to be the event time; 0 is not at all. */
  timeScore: number;
  /** Why it is text although it looks like something else. */
  remark?: string;
  /** Those of a ROW. */
  fields?: GuessedColumn[];
}

export interface FileOutline extends Pick<Sheet, 'format' | 'description' | 'hasHeader' | 'changelogFormat'> {
  rowCount: number;
  /** The line on which a delimited file's table starts. */
  firstLine: number;
  columns: GuessedColumn[];
  dateAndTime: DateAndTime[];
  /** The first rows, as the file wrote them. */
  firstRows: (string | null)[][];
  /** Its records say when they were written. */
  hasRecordedTimes: boolean;
  hasPartitions: boolean;
  /** The columns by which its tombstones delete rows. */
  tombstoneKey?: string[];
  /** What became of rows that look like totals, if it has any. */
  totals?: 'skipped' | 'kept';
}

export const PREVIEW_ROWS = 6;

/** Reads the whole file once and proposes a table for it. Throws a FaultError placed at a line and column. */
export function outlineFile(data: AttachedData, table: string, onProgress?: (share: number) => void): FileOutline {
  return withSheet(data, table, NOTHING_WANTED, (sheet) => {
    const { format, description, hasHeader, changelogFormat, dateAndTime = [] } = sheet;
    const cursor = sheet.open();
    // Canal puts every value in quotes.
    const isTyped = (format === 'json' || format === 'dump') && changelogFormat !== 'canal-json';
    const tallies: ColumnTally[] = [];
    const tallyOf = (column: number): ColumnTally =>
      (tallies[column] ??= new ColumnTally(isTyped, () => cursor.offsetOf(column)));
    const firstRows: (string | null)[][] = [];
    let rowCount = 0;
    let hasRecordedTimes = false;
    while (cursor.next()) {
      const { cells, message, origin } = cursor;
      for (let column = 0; column < sheet.columns.length; column += 1) tallyOf(column).add(cells[column]);
      hasRecordedTimes ||= (message?.timestamp ?? origin?.capturedAt) !== undefined;
      if (rowCount < PREVIEW_ROWS) firstRows.push(cells.map((cell) => (cell === null ? null : cellText(cell))));
      if (++rowCount % ROWS_PER_REPORT === 0) onProgress?.(cursor.offsetOf(0) / data.text.length);
    }
    const names = columnNames(sheet.columns);
    const numeric = names.flatMap((name, column) => (holdsNumbers(name, tallyOf(column)) ? [column] : []));
    const markOf = (column: number): DecimalMark => {
      const survey = surveyor(sheet, column, numeric);
      return decimalMarkOf({ sheet, answers: data, survey }, false).mark ?? 'point';
    };
    const columns = names.map((name, column) => guess(name, tallyOf(column), data.text, () => markOf(column)));
    return {
      format,
      description,
      hasHeader,
      changelogFormat,
      rowCount,
      firstLine: positionAt(data.text, sheet.start ?? 0).line,
      columns,
      dateAndTime,
      firstRows: firstRows.map((row) => columns.map((_, at) => row[at] ?? null)),
      hasRecordedTimes,
      hasPartitions: cursor.message?.partition !== undefined,
      totals: cursor.skipped.has(TOTALS) ? 'skipped' : sheet.keepsTotals ? 'kept' : undefined,
      tombstoneKey: cursor.tombstoneKey?.map((key) => names[sheet.columns.indexOf(key)]),
    };
  });
}

const TIME_WORD = /(?:^|_)(?:ts|time|timestamp|datetime|date|at|epoch|millis|ms|when)(?:$|_)|time$/i;
const OTHER_TIME_WORD = /arriv|ingest|receiv|process|insert|updat|load|log|birth|expir/i;
const CODE_WORD =
  /(?:^|_)(?:version|ver|firmware|(?:tele)?phone|tel|telefon(?:nummer)?|fax|zip|zipcode|postcode|plz)(?:$|_(?:no|nr|number|code)$)/i;

function wordsOf(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1_$2');
}

/** Why cells that could be numbers are not. JSON tells numbers from text itself. */
function codeKind(name: string, tally: ColumnTally): string | undefined {
  const { isTyped, ipAddresses, total, versionSigns, digits } = tally;
  if (isTyped || total === 0) return undefined;
  if (ipAddresses === total) return 'it holds IP addresses';
  if (CODE_WORD.test(wordsOf(name))) return 'of its name';
  const isVersion = versionSigns.short && versionSigns.padded && digits.point.places === 2 && digits.point.whole === 1;
  return isVersion ? 'it holds both one decimal and two that end in a zero, as versions do' : undefined;
}

function holdsNumbers(name: string, tally: ColumnTally): boolean {
  return tally.total > 0 && tally.counts.number === tally.total && !codeKind(name, tally);
}

/** A column gets a type only if every cell fits it, so that no guess makes a file unreadable. */
function guess(name: string, tally: ColumnTally, text: string, decimalMark: () => DecimalMark): GuessedColumn {
  const { counts, total, epochs } = tally;
  const byName =
    (TIME_WORD.test(wordsOf(name)) ? 4 : 0) + (/event/i.test(name) ? 2 : 0) - (OTHER_TIME_WORD.test(name) ? 3 : 0);
  const column = { name, type: STRING, timeScore: 0 };
  const whyText = (usual: ValueKind[], plural: string): string => {
    const [odd] = Object.entries(tally.first)
      .flatMap(([kind, cell]) => (usual.includes(kind as ValueKind) ? [] : [cell]))
      .sort((a, b) => a.offset - b.offset);
    const cause = odd ? `line ${positionAt(text, odd.offset).line} holds ${excerpt(odd.text)}` : codeKind(name, tally);
    return `Column ${name} is text, not ${plural}, because ${cause}.`;
  };
  if (total === 0) return column;
  if (counts.boolean === total) return { ...column, type: BOOLEAN };
  if (counts.object === total && tally.fields?.size) {
    const fields = [...tally.fields].map(([key, field]) => guess(key, field, text, () => 'point'));
    return { ...column, type: rowType(fields), fields };
  }

  const times = counts.date + counts.time + counts.instant;
  if (times > total / 2) {
    const timeType = counts.instant > 0 ? timestampLtzType(3) : timestampType(3);
    if (times + epochs < total) return { ...column, timeType, remark: whyText(['date', 'time', 'instant'], 'times') };
    if (counts.date < total) return { name, type: timeType, timeType, timeScore: 20 + byName };
    return { name, type: DATE, timeType, timeScore: 8 + byName / 2 };
  }

  const isNumeric = holdsNumbers(name, tally);
  const type = isNumeric ? numberType(tally.digits[tally.hasSeparators ? decimalMark() : 'point']) : STRING;
  const remark = !isNumeric && counts.number > total * 0.8 ? whyText(['number'], 'numbers') : undefined;
  const guessed = { ...column, type, remark };
  if (epochs > total / 2 && !codeKind(name, tally)) {
    const fits = isNumeric || epochs + times === total;
    return { ...guessed, timeType: timestampLtzType(3), timeScore: !fits ? 0 : byName > 0 ? 17 + byName : 5 };
  }
  return isNumeric ? { ...guessed, timeType: timestampLtzType(3), timeScore: byName > 0 ? 2 : 0 } : guessed;
}

function numberType({ whole, places }: Digits): SqlType {
  if (places === 0 && whole <= 18) return BIGINT;
  if (places > 6 || whole + places > 38) return places === 0 ? STRING : DOUBLE;
  return decimalType(Math.max(10, whole + places), places);
}
