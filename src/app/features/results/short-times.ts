import { DAY } from '../../../values/calendar';
import type { Field } from '../../../values/types';
import type { Cells } from '../../../worker/rows';

/** What the timestamps in sight have in common, and so need not take up room in each cell. */
export interface Shortening {
  /** Says once what is cut from their starts. */
  caption?: string;
  /** By column: how many characters to leave out at the start and at the end. */
  cuts: [number, number][];
}

const YEAR = '2026-'.length;
const DATE = '2026-03-02 '.length;

const millisOf = (time: string): number => Date.parse(`${time.slice(0, 19).replace(' ', 'T')}Z`);

/** Times less than a day apart are unambiguous without their date, even across midnight. */
function sharedStart(first: string, last: string): { length: number; caption?: string } {
  const date = first.slice(0, DATE - 1);
  if (last.startsWith(date)) return { length: DATE, caption: `Times on ${date}` };
  if (millisOf(last) - millisOf(first) < DAY) return { length: DATE, caption: `From ${date} on` };
  if (last.startsWith(first.slice(0, YEAR))) return { length: YEAR, caption: `Dates in ${first.slice(0, YEAR - 1)}` };
  return { length: 0 };
}

export function shorteningOf(columns: Field[], rows: Cells[]): Shortening {
  const times = columns.map(({ type }, column) =>
    type.kind.startsWith('TIMESTAMP') ? rows.flatMap((cells) => cells[column] ?? []) : [],
  );
  const all = times.flat().sort();
  const { length, caption } = all.length > 0 ? sharedStart(all[0], all[all.length - 1]) : { length: 0 };
  // Beside a date, whole minutes go without their seconds too.
  const zeros = length === DATE ? /(\.0+)?$/ : /(:00)?(\.0+)?$/;
  const cuts = times.map((column): [number, number] =>
    column.length === 0 ? [0, 0] : [length, Math.min(...column.map((time) => zeros.exec(time)?.[0].length ?? 0))],
  );
  return { caption, cuts };
}
