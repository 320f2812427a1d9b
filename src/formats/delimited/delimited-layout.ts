import { DataError } from '../../scenario/position';
import type { AttachedData } from '../../scenario/scenario';
import { isText } from '../../values/types';
import { matchNames } from '../names';
import { MOST_COLUMNS, tooManyColumns, type Wanted } from '../sheet';
import { columnKinds, kindOfType, type CellKind } from './cell-kinds';
import { DelimitedScanner } from './delimited-scanner';
import { MOST_TITLE_LINES, filledCells, findHeaderRow, holdsUnits, type SampleRecord } from './header-row';

/** In the order that settles a tie: a file of semicolons and decimal commas splits evenly by both. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_RECORDS = 60;
const SAMPLE_LENGTH = 2 ** 20;

export interface Layout {
  delimiter: string;
  /** The header, or without one the first record. */
  first: SampleRecord;
  hasHeader: boolean;
  /** Where the rows start. */
  bodyStart: number;
  /** Where each title line above the table starts. */
  titles: number[];
  /** Where a line of units under the header starts. */
  units?: number;
  /** The first rows, and what they hold. */
  rows: string[][];
  kinds: CellKind[];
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
export function findLayout(text: string, wanted: Wanted, { header, firstLine }: AttachedData): Layout | undefined {
  const declared = /^\s*"?sep=([^\r\n"])"?[\t;|,]*[\r\n]/i.exec(text);
  const above = linesAbove(text, firstLine ?? 1);
  const from = Math.max(declared?.[0].length ?? 0, above.end);
  const head = text.slice(0, from + SAMPLE_LENGTH);
  const samples = (declared ? [declared[1]] : DELIMITERS).map((delimiter) => takeSample(head, delimiter, from, wanted));
  const sample = samples.reduce((best, next) => (next.score > best.score ? next : best));
  const { delimiter, records, namedAt, namedCount } = sample;
  if (records.length === 0) {
    // Rethrows whatever stopped the sample.
    if (new DelimitedScanner(text, delimiter, from).next()) {
      throw new DataError('The first line is too long to be a row of a table.', from);
    }
    return undefined;
  }
  const tooWide = records.find(({ cells }) => cells.length > MOST_COLUMNS);
  if (tooWide) throw tooManyColumns(tooWide.start);
  const tableKinds = wanted.types.length > 0 ? wanted.types.map(kindOfType) : undefined;
  const isNamed = namedCount > 0 && header !== false;
  const headerRow = isNamed ? namedAt : findHeaderRow(records, tableKinds);
  const start = firstLine === undefined ? (headerRow ?? tableStart(sample, wanted)) : 0;
  const first = records[start];
  const hasHeader = header ?? (headerRow === start || (!isAllText(wanted) && looksLikeHeader(first)));
  const [second, ...others] = records.slice(start + 1);
  const kindsOf = (rows: string[][]): CellKind[] => withDeclaredText(columnKinds(rows), first.cells, wanted);
  const hasUnits = hasHeader && others.length > 0 && holdsUnits(second, kindsOf(others.map(({ cells }) => cells)));
  const rows = records.slice(start + Number(hasHeader) + Number(hasUnits)).map(({ cells }) => cells);
  return {
    delimiter,
    first,
    hasHeader,
    bodyStart: hasUnits ? second.end : hasHeader ? first.end : first.start,
    titles: [...above.starts, ...records.slice(0, start).map((record) => record.start)],
    units: hasUnits ? second.start : undefined,
    rows,
    kinds: kindsOf(rows),
  };
}

/** In a column that the table declares as text, any word is a value, whatever the other cells look like. */
function withDeclaredText(kinds: CellKind[], header: string[], { names, types }: Wanted): CellKind[] {
  const places = matchNames(header, names);
  return kinds.map((kind, column) => {
    const place = places[column] >= 0 || header.length !== types.length ? places[column] : column;
    return place in types && isText(types[place]) ? 'text' : kind;
  });
}

/** Where a line starts, and where the lines above it do that have anything in them. */
function linesAbove(text: string, line: number): { starts: number[]; end: number } {
  const next = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  const starts: number[] = [];
  for (let at = 1; at < line && next.lastIndex < text.length; at += 1) {
    const start = next.lastIndex;
    if (/[^\s,;]/.test(next.exec(text)?.[1] ?? '')) starts.push(start);
  }
  return { starts, end: next.lastIndex };
}

function takeSample(text: string, delimiter: string, from: number, wanted: Wanted): Sample {
  const scanner = new DelimitedScanner(text, delimiter, from);
  const records: SampleRecord[] = [];
  try {
    while (records.length < SAMPLE_RECORDS && scanner.next()) {
      const cells = scanner.cells.slice(0, scanner.width).map((cell) => cell?.trim() ?? '');
      const before = text.slice((records.at(-1)?.end ?? from) - 1, scanner.starts[0]);
      const afterGap = records.length > 0 && (before.match(/\r\n?|\n/g)?.length ?? 0) > 1;
      records.push({ cells, start: scanner.starts[0], end: scanner.offset, afterGap });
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
function namesIn(record: SampleRecord, wanted: Wanted): number {
  const { names, tableWidth } = wanted;
  if (record.cells.length > MOST_COLUMNS) return 0;
  const count = matchNames(names, record.cells).filter((place) => place >= 0).length;
  return count * 2 > tableWidth || (!isAllText(wanted) && looksLikeHeader(record)) ? count : 0;
}

/** A table with nothing but text cannot tell a header from a record by its look. */
function isAllText({ types }: Wanted): boolean {
  return types.length > 0 && types.every(isText);
}

function looksLikeHeader({ cells }: SampleRecord): boolean {
  return !cells.some((cell) => /^[-+−]?\.?\d[\d\s.,:/TZeE+-]*(?:[AP]M|UTC)?$/i.test(cell));
}

/** For a table of text, or one without a header: skips the lines that are much emptier than those below them. */
function tableStart({ records, width }: Sample, { tableWidth }: Wanted): number {
  const top = records.slice(0, MOST_TITLE_LINES);
  const fullest = Math.max(...top.map(filledCells));
  const full = top.findIndex(
    (record) => record.cells.length >= width - 1 && filledCells(record) >= Math.max(fullest - 1, Math.min(fullest, 2)),
  );
  if (full >= 0 && looksLikeHeader(top[full])) {
    // A header names the last column, so a line that stops short of the next is a title.
    const next = top.at(full + 1);
    const stopsShort = next && looksLikeHeader(next) && filledCells(next) === width && !top[full].cells[width - 1];
    return stopsShort && width > 1 && tableWidth === 0 ? full + 1 : full;
  }
  return Math.max(
    0,
    top.findIndex((record) => filledCells(record) > 1 || !looksLikeHeader(record) || fullest === 1),
  );
}
