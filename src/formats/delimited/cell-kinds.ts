import { isDateTime, isNumeric, type SqlType } from '../../values/types';
import { NULL_WORDS } from '../cells/cell-readers';
import { marksThatFit } from '../cells/number-cells';
import { leadingClock, parseMoment } from '../cells/time-text';

/** What a cell looks like, which is enough to tell a table's rows from its title, header and totals. */
export type CellKind = 'empty' | 'number' | 'date' | 'clock' | 'text';

export function cellKind(cell: string | null | undefined): CellKind {
  if (!cell || NULL_WORDS.test(cell)) return 'empty';
  if (cell.length > 100 || !/\d/.test(cell)) return 'text';
  if (marksThatFit(cell).length > 0) return 'number';
  if (leadingClock(cell)?.rest === '') return 'clock';
  return (parseMoment(cell, () => 'day-first') ?? parseMoment(cell, () => 'month-first')) ? 'date' : 'text';
}

export function kindOfType(type: SqlType): CellKind {
  if (type.kind === 'TIME') return 'clock';
  return isDateTime(type) ? 'date' : isNumeric(type) ? 'number' : 'text';
}

export function isValueKind(kind: CellKind | undefined): boolean {
  return kind === 'number' || kind === 'date' || kind === 'clock';
}

/** The kind of value that at least half of each column's filled cells hold, else text. */
export function columnKinds(rows: string[][]): CellKind[] {
  const width = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, column) => {
    const kinds = rows.map((row) => cellKind(row[column])).filter((kind) => kind !== 'empty');
    const isUsual = (kind: CellKind): boolean => kinds.filter((other) => other === kind).length * 2 >= kinds.length;
    return kinds.length === 0 ? 'empty' : ((['date', 'clock', 'number'] as const).find(isUsual) ?? 'text');
  });
}
