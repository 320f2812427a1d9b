import { DataError, excerpt } from '../scenario/position';
import { counted } from '../values/counts';
import { findLayout, type Layout } from './delimited-layout';
import { DelimitedScanner } from './delimited-scanner';
import { columnNames, listNames, matchNames } from './names';
import { type Cursor, type Sheet, type Wanted } from './sheet';

const DESCRIPTIONS: Record<string, string> = { ',': 'CSV', ';': 'CSV with semicolons', '\t': 'Tab-separated' };
const TOTAL_LABEL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt):?$/i;

export function delimitedSheet(text: string, wanted: Wanted, header: boolean | undefined): Sheet {
  const layout = findLayout(text, wanted, header);
  if (!layout) throw new DataError('The file is empty.', 0);
  const { delimiter, first, hasHeader, skipped } = layout;
  const columns = hasHeader ? withoutEmptyEnd(first.cells) : columnNames(headerlessCells(layout, wanted).map(() => ''));
  const notes: string[] = [];
  if (skipped.length > 0) {
    const lines = counted(skipped.length, 'line');
    const title = skipped[0].cells.filter(Boolean).join(' ');
    notes.push(`Skipped ${lines} above the table, starting with ${excerpt(title)}.`);
  }
  return {
    format: 'delimited',
    description: DESCRIPTIONS[delimiter] ?? `Text separated by ${delimiter}`,
    columns,
    hasHeader,
    wanted: placeWanted(layout, columns, wanted, notes),
    open: () => openCursor(text, layout, columns.length, notes),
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

function placeWanted({ first, hasHeader }: Layout, columns: string[], wanted: Wanted, notes: string[]): number[] {
  const { names, tableWidth } = wanted;
  const places = matchNames(names, columns);
  const tableNames = names.slice(0, tableWidth);
  const missing = tableNames.filter((_, index) => places[index] < 0);
  const inOrder = tableNames.every((_, index) => !hasHeader || places[index] < 0 || places[index] === index);
  if (missing.length > 0 && columns.length === tableWidth && inOrder) {
    if (hasHeader) {
      const pairs = tableNames.flatMap((name, index) => (places[index] < 0 ? [`${columns[index]} as ${name}`] : []));
      notes.push(`The header differs from the table, so columns were taken by position: ${listNames(pairs)}.`);
    }
    tableNames.forEach((_, index) => (places[index] = index));
  }
  const lacking = names.filter((_, index) => places[index] < 0);
  if (lacking.length === 0) return places;
  if (hasHeader) {
    throw new DataError(
      `The file has no column ${listNames(lacking)}. Its header names ${listNames(columns)}.`,
      first.start,
    );
  }
  const cause =
    columns.length === tableWidth
      ? `so it has no column ${listNames(lacking)}`
      : `and has ${columns.length} columns where the table has ${tableWidth}`;
  throw new DataError(`The file has no header, ${cause}. Add a header that names ${listNames(names)}.`, first.start);
}

function openCursor(text: string, { delimiter, first, hasHeader }: Layout, width: number, notes: string[]): Cursor {
  const scanner = new DelimitedScanner(text, delimiter, hasHeader ? first.end : first.start);
  const { cells, starts } = scanner;
  const checkWidth = (): void => {
    const expected = `the ${hasHeader ? 'header' : 'first row'} has ${width}`;
    if (scanner.width < width) {
      const count = counted(scanner.width, 'cell');
      throw new DataError(`This row has ${count}, but ${expected}.`, starts[0]);
    }
    for (let column = width; column < scanner.width; column += 1) {
      if (!cells[column]) continue;
      const advice = `Put quotes around a value that holds ${excerpt(delimiter)}.`;
      throw new DataError(`This row has ${scanner.width} cells, but ${expected}. ${advice}`, starts[column]);
    }
  };
  let lastLabel: string | null = null;
  return {
    cells,
    next() {
      if (!scanner.next()) return false;
      if (scanner.width !== width) checkWidth();
      lastLabel = cells[0];
      return true;
    },
    offsetOf: (column) => starts[column],
    notes: () => [...notes, ...totalRowNotes(lastLabel)],
  };
}

/** A spreadsheet's totals can fit the columns, but so can a real record of that name, so the row is kept. */
function totalRowNotes(label: string | null): string[] {
  if (label === null || !TOTAL_LABEL.test(label)) return [];
  return [`The last row starts with ${excerpt(label)}, and was read as a record. If it adds up the others, delete it.`];
}
