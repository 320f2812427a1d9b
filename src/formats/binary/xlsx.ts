import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile, { type Sheet } from 'read-excel-file/universal';
import { excerpt } from '../../scenario/position';
import { DAY } from '../../values/calendar';
import { UnplacedError } from '../../values/fault';
import { checkFileSize } from '../decode';
import type { DecodedFile } from '../decode-file';
import { listNames } from '../names';

/** A spreadsheet counts days from here, so a time without a date falls on this day. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const STYLES = 'xl/styles.xml';

/** One worksheet as CSV, row for row: the one that is named, or else the longest. */
export async function readWorkbook(files: Record<string, Uint8Array>, worksheet?: string): Promise<DecodedFile> {
  const sheets = await readSheets(files);
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length === 0) throw new UnplacedError('This workbook is empty.', 'invalid');
  const longest = filled.reduce((best, next) => (next.data.length > best.data.length ? next : best));
  const { sheet: chosen, data } = filled.find(({ sheet }) => sheet === worksheet) ?? longest;
  const names = filled.map(({ sheet }) => sheet);
  const others = names.filter((name) => name !== chosen);
  if (data.some((row) => row.some((cell) => cell instanceof Date && cell.getUTCMilliseconds() !== 0))) {
    await roundTimes(data, chosen, files);
  }
  const text = csvOf(data);
  checkFileSize(text.length);
  return {
    text,
    containers: ['Excel workbook'],
    notices: others.length > 0 ? [`Read the sheet ${excerpt(chosen)}, and not ${listNames(others)}.`] : [],
    worksheets: others.length > 0 ? { names, chosen } : undefined,
  };
}

function readSheets(files: Record<string, Uint8Array>): Promise<Sheet[]> {
  // The library unpacks large parts in workers made from blobs, which the page forbids. It leaves stored parts alone.
  return readXlsxFile(new Uint8Array(zipSync(files, { level: 0 })).buffer, { trim: false });
}

/**
 * A time is stored as a fraction of a day, which the library rounds down, so 10:00:01 can come as 10:00:00.999. Read
 * without its number formats, the sheet gives the fractions themselves.
 */
async function roundTimes(rows: unknown[][], name: string, files: Record<string, Uint8Array>): Promise<void> {
  const styles = strFromU8(files[STYLES] ?? new Uint8Array()).replace(/(?<=<(?:\w+:)?xf [^>]*numFmtId=")\d+/g, '0');
  const plain = (await readSheets({ ...files, [STYLES]: strToU8(styles) })).find(({ sheet }) => sheet === name);
  rows.forEach((row, at) =>
    row.forEach((cell, column) => {
      const days = plain?.data[at][column];
      if (!(cell instanceof Date) || typeof days !== 'number') return;
      cell.setTime(Math.floor(cell.getTime() / DAY) * DAY + Math.round((days - Math.floor(days)) * DAY));
    }),
  );
}

function csvOf(rows: unknown[][]): string {
  const hasTimes = rows[0].map((_, column) =>
    rows.some(({ [column]: cell }) => cell instanceof Date && cell.getTime() % DAY !== 0),
  );
  return rows.map((row) => `${row.map((cell, column) => csvCell(cell, hasTimes[column])).join(',')}\n`).join('');
}

function csvCell(cell: unknown, columnHasTimes: boolean): string {
  if (cell === null || cell === undefined) return '';
  // A spreadsheet shows 15 digits, so that 0.1 + 0.2 is 0.3.
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  if (!(cell instanceof Date))
    return /[",;|\t\r\n]/.test(String(cell)) ? `"${String(cell).replaceAll('"', '""')}"` : String(cell);
  const millis = cell.getTime();
  const [date, time] = cell
    .toISOString()
    .replace(/(?:\.000)?Z$/, '')
    .split('T');
  if (millis >= DAY_ZERO && millis < DAY_ZERO + DAY) return time;
  return columnHasTimes ? `${date} ${time}` : date;
}
