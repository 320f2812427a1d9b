import { isTimestamp } from '../../values/types';
import type { DateAndTime, Wanted } from '../sheet';
import type { Layout } from './delimited-layout';

/** Columns of dates without times that have a column of times of day beside them, or the only one in the table. */
export function findDateAndTime({ kinds, rows }: Layout, width: number): DateAndTime[] {
  const columns = Array.from({ length: width }, (_, column) => column);
  const hasTimes = (column: number): boolean => rows.some((row) => row[column]?.includes(':'));
  const dates = columns.filter((column) => kinds[column] === 'date' && !hasTimes(column));
  const clocks = columns.filter((column) => kinds[column] === 'clock');
  const pairs: DateAndTime[] = [];
  for (const date of dates) {
    const free = clocks.filter((clock) => !pairs.some(({ time }) => time === clock));
    const isOnlyPair = dates.length === 1 && clocks.length === 1;
    const time = free.find((clock) => clock === date + 1) ?? free.find((clock) => clock === date - 1 || isOnlyPair);
    if (time !== undefined) pairs.push({ date, time, joined: width + pairs.length });
  }
  return pairs;
}

/**
 * Gives a joined column to a timestamp that is named after one of its halves, or that the file has no column for. A
 * table that declares both halves gets them apart.
 */
export function useJoinedColumns(places: number[], pairs: DateAndTime[], { types }: Wanted): void {
  const candidates = types.flatMap((type, wanted) => (isTimestamp(type) ? [wanted] : []));
  for (const { date, time, joined } of pairs) {
    const halves = [date, time].map((column) => places.indexOf(column)).filter((wanted) => wanted >= 0);
    if (halves.length === 2 || places.includes(joined)) continue;
    const unplaced = pairs.length === 1 ? candidates.filter((wanted) => places[wanted] < 0) : [];
    const wanted = halves.find((half) => candidates.includes(half)) ?? (unplaced.length === 1 ? unplaced[0] : -1);
    if (wanted >= 0) places[wanted] = joined;
  }
}

/** Without a time of day, the date stands alone. */
export function joinDateAndTime(date: string | null, time: string | null): string | null {
  return date !== null && time !== null && /^\d/.test(time) && /\d/.test(date) ? `${date} ${time}` : date;
}
