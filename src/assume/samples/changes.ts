import { columnsOf } from '../../expressions/walk';
import type { Feed } from '../../scenario/scenario';
import { keyOf, type Key } from '../../values/key';
import type { Row } from '../../values/value';
import { primaryKeyOf, type Source } from './source';

export interface SampleRow {
  /** The topic's fields, then the record's timestamp. */
  cells: Row;
  time: number;
  /** By the virtual clock. */
  arrival: number;
  partition: number;
  isLate: boolean;
  change: NonNullable<Feed['changes']>[number];
}

/** A changelog's row updates the one before it with the same primary key, and one row of a stream is deleted. */
export function asChanges(rows: SampleRow[], source: Source): SampleRow[] {
  const { changelog } = source.table;
  const keyCells = primaryKeyOf(source).flatMap((key) => [...columnsOf(key)]);
  if (changelog === 'append') return rows;
  const latest = new Map<Key, SampleRow>();
  const deleted = source.role === 'stream' ? rows[Math.floor(0.65 * rows.length)] : undefined;
  return rows.flatMap((row): SampleRow[] => {
    const key = keyOf(keyCells.length > 0 ? keyCells.map((cell) => row.cells[cell - source.first]) : row.cells);
    const old = latest.get(key);
    latest.set(key, row);
    if (row === deleted) latest.delete(key);
    // One record holds both halves of an update, so they share its timestamp.
    const before = old && changelog === 'retract' && old.cells.with(-1, row.cells[row.cells.length - 1]);
    return [
      ...(before ? [{ ...row, cells: before, isLate: false, change: '-U' as const }] : []),
      { ...row, change: old ? '+U' : '+I' },
      ...(row === deleted ? [{ ...row, isLate: false, change: '-D' as const }] : []),
    ];
  });
}
