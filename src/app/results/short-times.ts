import type { Field } from '../../values/types';
import type { Cells } from '../../worker/rows';

/** What every timestamp in sight has in common, and so need not take up room in each cell. */
export interface Shortening {
  date?: string;
  /** By column: how many characters to leave out at the start and at the end. */
  cuts: [number, number][];
}

const DATE_LENGTH = '2026-03-02 '.length;

export function shorteningOf(columns: Field[], rows: Cells[]): Shortening {
  const times = columns.map(({ type }, column) =>
    type.kind.startsWith('TIMESTAMP') ? rows.flatMap((cells) => cells[column] ?? []) : [],
  );
  const dates = new Set(times.flat().map((time) => time.slice(0, DATE_LENGTH)));
  const [date] = dates.size === 1 ? dates : [];
  const cuts = times.map((column): [number, number] => {
    if (column.length === 0) return [0, 0];
    const zeros = column.map((time) => /\.0+$/.exec(time)?.[0].length ?? 0);
    return [date ? DATE_LENGTH : 0, Math.min(...zeros)];
  });
  return { date: date?.trim(), cuts };
}
