import { DataError, excerpt } from '../../scenario/position';
import type { AttachedData } from '../../scenario/scenario';
import { counted } from '../../values/counts';
import { columnNames, listNames, matchNames } from '../names';
import type { Cursor, DateAndTime, Sheet, Wanted } from '../sheet';
import { SkippedLines } from '../skipped-lines';
import { findDateAndTime, joinDateAndTime, useJoinedColumns } from './date-and-time';
import { findLayout, type Layout } from './delimited-layout';
import { DelimitedScanner } from './delimited-scanner';
import { TOTALS, findFooter, isSummaryRow, type Footer } from './footer';

export const TITLE = 'above the table';

const DESCRIPTIONS: Record<string, string> = { ',': 'CSV', ';': 'CSV with semicolons', '\t': 'Tab-separated' };
const DOTTED_DATE = /^\d\d?\.\d\d?\.\d{4}\b/;

interface DelimitedTable {
  text: string;
  layout: Layout;
  width: number;
  footer: Footer;
  /** Those that are read. */
  dateAndTime: DateAndTime[];
  /** The column that a row of totals leaves without a date, or -1 when no such rows are looked for. */
  dateColumn: number;
  notes: string[];
}

export function delimitedSheet(text: string, wanted: Wanted, data: AttachedData): Sheet {
  const layout = findLayout(text, wanted, data);
  if (!layout)
    throw new DataError(
      data.firstLine ? `The file has no table from line ${data.firstLine}.` : 'The file is empty.',
      0,
    );
  const { delimiter, first, hasHeader, rows, kinds } = layout;
  const own = hasHeader ? withoutEmptyEnd(first.cells) : columnNames(headerlessCells(layout, wanted).map(() => ''));
  const dateAndTime = findDateAndTime(layout, own.length);
  const columns = [...own, ...dateAndTime.map(({ date, time }) => `${own[date]} ${own[time]}`)];
  const notes: string[] = [];
  const places = placeWanted({ columns, hasHeader, dateAndTime }, first.start, wanted, notes);
  const table: DelimitedTable = {
    text,
    layout,
    width: own.length,
    footer: findFooter(text, layout, own.length, data.totalsRow),
    dateAndTime: dateAndTime.filter(({ joined }) => places.length === 0 || places.includes(joined)),
    dateColumn: data.totalsRow === false ? -1 : kinds.indexOf('date'),
    notes,
  };
  return {
    format: 'delimited',
    description: DESCRIPTIONS[delimiter] ?? `Text separated by ${delimiter}`,
    columns,
    hasHeader,
    start: first.start,
    wanted: places,
    suggestsDecimalComma: delimiter === ';' || rows.some((row) => row.some((cell) => DOTTED_DATE.test(cell))),
    dateAndTime,
    keepsTotals: table.footer.keptLabel !== undefined,
    open: () => new DelimitedCursor(table),
  };
}

function withoutEmptyEnd(cells: string[]): string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

/** Empty cells at the end of the first record are NULLs as far as the table has columns for them. */
function headerlessCells({ first }: Layout, { tableWidth }: Wanted): string[] {
  if (tableWidth === 0) return first.cells;
  return first.cells.slice(0, Math.max(tableWidth, withoutEmptyEnd(first.cells).length));
}

/** The column of each wanted name. Throws a DataError at `start`, the header's place, if the file lacks one. */
export function placeWanted(
  { columns, hasHeader, dateAndTime = [] }: Pick<Sheet, 'columns' | 'hasHeader' | 'dateAndTime'>,
  start: number,
  wanted: Wanted,
  notes: string[],
): number[] {
  const { names, tableWidth } = wanted;
  const places = matchNames(names, columns);
  const own = columns.slice(0, columns.length - dateAndTime.length);
  const tableNames = names.slice(0, tableWidth);
  const missing = tableNames.filter((_, index) => places[index] < 0);
  const inOrder = tableNames.every((_, index) => !hasHeader || places[index] < 0 || places[index] === index);
  if (missing.length > 0 && own.length === tableWidth && inOrder) {
    if (hasHeader) {
      const pairs = tableNames.flatMap((name, index) => (places[index] < 0 ? [`${columns[index]} as ${name}`] : []));
      notes.push(`The header differs from the table, so columns were taken by position: ${listNames(pairs)}.`);
    }
    tableNames.forEach((_, index) => (places[index] = index));
  } else if (hasHeader) useJoinedColumns(places, dateAndTime, wanted);
  for (const { date, time, joined } of dateAndTime) {
    if (places.includes(joined)) notes.push(`${columns[date]} and ${columns[time]} were read together, as one time.`);
  }
  const lacking = names.filter((_, index) => places[index] < 0);
  if (lacking.length === 0) return places;
  if (hasHeader) {
    throw new DataError(`The file has no column ${listNames(lacking)}. Its header names ${listNames(own)}.`, start);
  }
  const cause =
    own.length === tableWidth
      ? `so it has no column ${listNames(lacking)}`
      : `and has ${own.length} columns where the table has ${tableWidth}`;
  throw new DataError(`The file has no header, ${cause}. Add a header that names ${listNames(names)}.`, start);
}

class DelimitedCursor implements Cursor {
  readonly cells: (string | null)[];
  readonly skipped: SkippedLines;
  private readonly scanner: DelimitedScanner;
  /** The header's first cell, by which a repeat of it is known where files were joined end to end. */
  private readonly firstName: string | undefined;
  private count = 0;

  constructor(private readonly table: DelimitedTable) {
    const { text, layout, footer, width } = table;
    this.scanner = new DelimitedScanner(text.slice(0, footer.end), layout.delimiter, layout.bodyStart);
    this.cells = this.scanner.cells;
    this.firstName = layout.hasHeader && width > 1 ? layout.first.cells[0] : undefined;
    this.skipped = new SkippedLines(text);
    for (const offset of layout.titles) this.skipped.add(TITLE, offset);
    if (layout.units !== undefined) this.skipped.add('of units', layout.units);
    for (const { reason, offset } of footer.lines) this.skipped.add(reason, offset);
  }

  next(): boolean {
    const { scanner, cells } = this;
    const { width, dateAndTime } = this.table;
    while (scanner.next()) {
      const reason = this.reasonToSkip();
      if (reason) {
        this.skipped.add(reason, scanner.starts[0]);
        continue;
      }
      if (scanner.width !== width) this.checkWidth();
      for (const { date, time, joined } of dateAndTime) {
        cells[joined] = joinDateAndTime(cells[date], cells[time]);
        scanner.starts[joined] = scanner.starts[date];
      }
      this.count += 1;
      return true;
    }
    return false;
  }

  offsetOf(column: number): number {
    return this.scanner.starts[column];
  }

  notes(): string[] {
    const { notes, footer } = this.table;
    if (footer.keptLabel === undefined) return notes;
    const label = excerpt(footer.keptLabel);
    return [...notes, `The last row says ${label}, but does not add up the others, so it was read as a record.`];
  }

  private reasonToSkip(): string | undefined {
    const { cells, scanner } = this;
    const { dateColumn, layout } = this.table;
    if (cells[0] === this.firstName && layout.first.cells.every((name, at) => name === (cells[at] ?? ''))) {
      return 'with the header again';
    }
    if (dateColumn < 0 || this.count === 0) return undefined;
    const code = dateColumn < scanner.width ? (cells[dateColumn]?.charCodeAt(0) ?? 0) : 0;
    const startsWithDigit = code >= 48 && code <= 57;
    return !startsWithDigit && isSummaryRow(cells.slice(0, scanner.width), layout) ? TOTALS : undefined;
  }

  private checkWidth(): void {
    const { cells, starts, width: found } = this.scanner;
    const { width, layout } = this.table;
    const expected = `the ${layout.hasHeader ? 'header' : 'first row'} has ${width}`;
    if (found < width) throw new DataError(`This row has ${counted(found, 'cell')}, but ${expected}.`, starts[0]);
    for (let column = width; column < found; column += 1) {
      if (!cells[column]) continue;
      const advice = `Put quotes around a value that holds ${excerpt(layout.delimiter)}.`;
      throw new DataError(`This row has ${found} cells, but ${expected}. ${advice}`, starts[column]);
    }
  }
}
