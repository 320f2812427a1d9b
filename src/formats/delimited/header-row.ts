/**
 * Finds the header under a title, without knowing any column's name. It is the row that has words where the rows
 * further down have numbers or dates:
 *
 *     Sales report;North;     has an empty cell
 *     Time;Place;2024;2025    the header: "Time" is no date, and the numbers are years
 *     14.03.2025;A;0,5;0,7
 */
import { cellKind, columnKinds, isValueKind, type CellKind } from './cell-kinds';

export interface SampleRecord {
  cells: string[];
  start: number;
  end: number;
  /** An empty line comes before it. */
  afterGap: boolean;
}

export const MOST_TITLE_LINES = 20;
const UNIT = /^(?:\(.+\)|\[.+\]|(?:in )?(?:\S{1,3}|\S{1,4}\/\S{1,4}))$/;
const YEAR = /^(?:19|20)\d\d$/;

export function filledCells({ cells }: SampleRecord): number {
  return cells.filter((cell) => cell !== '').length;
}

/** Undefined when the values do not tell. With a table's kinds of column, no row that fits them is taken for a header. */
export function findHeaderRow(records: SampleRecord[], declared?: CellKind[]): number | undefined {
  const withValues = records.filter(({ cells }) => cells.some((cell) => isValueKind(cellKind(cell))));
  const body = withValues.slice(Math.floor(withValues.length / 2));
  const usual = body.map(filledCells).sort((a, b) => a - b)[Math.floor(body.length / 2)];
  const rows = body.map(({ cells }) => cells);
  const kinds = declared ?? columnKinds(rows);
  const evidenceFor = headerEvidence(rows, kinds);
  let header: number | undefined;
  let dataRows = 0;
  for (const [at, record] of records.slice(0, -1).slice(0, MOST_TITLE_LINES).entries()) {
    if (header === at - 1 && holdsUnits(record, kinds)) continue;
    const filled = filledCells(record);
    const fitsTable = declared?.every(
      (kind, column) => !isValueKind(kind) || cellKind(record.cells[column]) !== 'text',
    );
    const evidence = fitsTable ? 0 : evidenceFor(record.cells, at > 0);
    if (evidence === 0 && filled >= usual && withValues.includes(record)) {
      // One such line, as "Exported;14.03.2025", may still be part of the title.
      const mayBeTitle = records[at + 1].afterGap || (header === undefined && at > 0);
      if (++dataRows > 1 || !mayBeTitle) break;
    } else if (evidence > 0 && filled >= Math.max(usual - 1, Math.min(usual, 2))) {
      const lead = header === undefined ? 1 : filled - filledCells(records[header]);
      // A single word among numbers, in a row as full as the header, is more likely a bad cell.
      if (lead > 0 || (lead === 0 && (evidence > 1 || record.afterGap))) header = at;
    }
  }
  return header;
}

/** A line such as `;°C;(km/h)`: units over columns of values, and nothing over columns of text. */
export function holdsUnits({ cells }: SampleRecord, kinds: CellKind[]): boolean {
  const isUnit = (cell: string): boolean => cellKind(cell) === 'text' && UNIT.test(cell);
  const isOverValues = (cell: string, column: number): boolean => cell !== '' && isValueKind(kinds[column]);
  return (
    cells.some(isOverValues) &&
    cells.every((cell, column) => cell === '' || (isUnit(cell) && (isOverValues(cell, column) || /^[([]/.test(cell))))
  );
}

/** Counts a row's cells that name a column of values. It is 0 if any of them is one of that column's values. */
function headerEvidence(body: string[][], kinds: CellKind[]): (cells: string[], isBelowTitle: boolean) => number {
  return (cells, isBelowTitle) => {
    let evidence = 0;
    const years: number[] = [];
    for (const [column, cell] of cells.entries()) {
      const [kind, expected] = [cellKind(cell), kinds[column]];
      if (kind === 'empty' || !isValueKind(expected)) continue;
      // A date can name a column of amounts, but among epoch times it is a value.
      const isDateName = kind === 'date' && expected === 'number' && !body.some((row) => /^\d{10}/.test(row[column]));
      if (kind === 'text' || isDateName) evidence += expected === 'number' ? 1 : 2;
      else if (YEAR.test(cell) && !body.every((row) => YEAR.test(row[column]))) years.push(Number(cell));
      else return 0;
    }
    const isRun = years.length > 1 && years.slice(1).every((year, at) => Math.abs(year - years[at]) === 1);
    return evidence > 0 || isRun || isBelowTitle ? evidence + years.length : 0;
  };
}
