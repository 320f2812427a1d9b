import { DataError } from '../scenario/position';
import { DelimitedScanner } from './delimited-scanner';
import { matchNames } from './names';
import { MOST_COLUMNS, tooManyColumns, type Wanted } from './sheet';

/** In the order that settles a tie: a file of semicolons and decimal commas splits evenly by both. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_RECORDS = 60;
const SAMPLE_LENGTH = 2 ** 20;
const MOST_TITLE_LINES = 20;

interface SampleRecord {
  cells: string[];
  start: number;
  end: number;
}

export interface Layout {
  delimiter: string;
  /** The header, or without one the first record. */
  first: SampleRecord;
  hasHeader: boolean;
  /** Title lines above the table. */
  skipped: SampleRecord[];
}

interface Sample {
  delimiter: string;
  records: SampleRecord[];
  /** The commonest number of cells. */
  width: number;
  /** The record that names the most wanted columns, and how many. */
  namedAt: number;
  namedCount: number;
  score: number;
}

/** Finds the delimiter and where the table starts, from the file's first records. Undefined when it has none. */
export function findLayout(text: string, wanted: Wanted, header: boolean | undefined): Layout | undefined {
  const declared = /^\s*"?sep=([^\r\n"])"?[\t;|,]*[\r\n]/i.exec(text);
  const head = text.slice(0, SAMPLE_LENGTH);
  const samples = (declared ? [declared[1]] : DELIMITERS).map((delimiter) =>
    takeSample(head, delimiter, declared?.[0].length ?? 0, wanted),
  );
  const sample = samples.reduce((best, next) => (next.score > best.score ? next : best));
  const { delimiter, records, namedAt, namedCount } = sample;
  if (records.length === 0) {
    // Rethrows whatever stopped the sample.
    if (new DelimitedScanner(text, delimiter, declared?.[0].length ?? 0).next()) {
      throw new DataError('The first line is too long to be a row of a table.', 0);
    }
    return undefined;
  }
  const named = namedCount > 0 && header !== false;
  const start = named ? namedAt : tableStart(sample);
  const first = records[start];
  if (first.cells.length > MOST_COLUMNS) throw tooManyColumns(first.start);
  const hasHeader = header ?? (named || (!wanted.allText && looksLikeHeader(first)));
  return { delimiter, first, hasHeader, skipped: records.slice(0, start) };
}

function takeSample(text: string, delimiter: string, from: number, wanted: Wanted): Sample {
  const scanner = new DelimitedScanner(text, delimiter, from);
  const records: SampleRecord[] = [];
  try {
    while (records.length < SAMPLE_RECORDS && scanner.next()) {
      const cells = scanner.cells.slice(0, scanner.width).map((cell) => cell?.trim() ?? '');
      records.push({ cells, start: scanner.starts[0], end: scanner.offset });
    }
  } catch (error) {
    // Under the wrong delimiter, quotes look broken. Under the right one, the full pass reports them.
    if (!(error instanceof DataError)) throw error;
  }
  const widths = records.map(({ cells }) => cells.length);
  const timesSeen = (width: number): number => widths.filter((other) => other === width).length;
  const width = widths.reduce((best, next) => (timesSeen(next) >= timesSeen(best) ? next : best), 0);
  const counts = records.slice(0, MOST_TITLE_LINES).map((record) => namesIn(record, wanted));
  const namedCount = Math.max(0, ...counts);
  const evenness = width > 1 ? timesSeen(width) / records.length : 0;
  const fits = width === wanted.tableWidth ? evenness : 0;
  const score = 4 * namedCount + fits + evenness + (delimiter === ',' && width <= 1 ? 0.01 : 0);
  return { delimiter, records, width, namedAt: counts.indexOf(namedCount), namedCount, score };
}

/** A record that holds values is no header just because one of them spells a column's name. */
function namesIn(record: SampleRecord, { names, tableWidth, allText }: Wanted): number {
  if (record.cells.length > MOST_COLUMNS) return 0;
  const count = matchNames(names, record.cells).filter((place) => place >= 0).length;
  return count * 2 > tableWidth || (!allText && looksLikeHeader(record)) ? count : 0;
}

function filledCells({ cells }: SampleRecord): number {
  return cells.filter((cell) => cell !== '').length;
}

function looksLikeHeader({ cells }: SampleRecord): boolean {
  return !cells.some((cell) => /^[-+−]?\.?\d[\d\s.,:/TZeE+-]*(?:[AP]M|UTC)?$/i.test(cell));
}

/** Passes over a title and export details: lines that are far emptier than a header or record below them. */
function tableStart({ records, width }: Sample): number {
  const top = records.slice(0, MOST_TITLE_LINES);
  const fullest = Math.max(...top.map(filledCells));
  const full = top.findIndex(
    (record) => record.cells.length >= width - 1 && filledCells(record) >= Math.max(fullest - 1, Math.min(fullest, 2)),
  );
  if (full >= 0 && looksLikeHeader(top[full])) return full;
  return Math.max(
    0,
    top.findIndex((record) => filledCells(record) > 1 || !looksLikeHeader(record) || fullest === 1),
  );
}
