import { excerpt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import type { Value } from '../values/value';
import { cellText, type Cell, type Sheet } from './sheet';

/** Something that a file can leave open, named by the field of AttachedData that settles it. */
export type Question = 'dateOrder' | 'decimalMark' | 'timeUnit';

/** Reads a cell that is not null. */
export type CellReader = (cell: Exclude<Cell, null>) => Value;

/** A cell that cannot be read; the caller knows where it is. */
export class CellError extends Error {
  constructor(
    cell: Cell,
    complaint: string,
    readonly question?: Question,
  ) {
    super(`${excerpt(cellText(cell))} ${complaint}`);
  }
}

/** What a cell's reader may know of the rest of the file. */
export interface ColumnContext {
  zone: string;
  answers: Pick<AttachedData, Question>;
  /** The first verdict that a cell of this column gives; in the scope of the file, failing that, a column of its kind. */
  survey<Verdict>(judge: (text: string) => Verdict | undefined, scope: 'column' | 'file'): Verdict | undefined;
  /** Tells the user, once for each column and remark, how the current cell was read. */
  remark(cell: Cell, remark: string): void;
}

export function surveyColumns<Verdict>(
  sheet: Sheet,
  columns: number[],
  judge: (text: string) => Verdict | undefined,
): Verdict | undefined {
  const cursor = sheet.open();
  while (columns.length > 0 && cursor.next()) {
    for (const column of columns) {
      const cell = cursor.cells[column];
      const verdict = typeof cell === 'string' || typeof cell === 'number' ? judge(String(cell).trim()) : undefined;
      if (verdict !== undefined) return verdict;
    }
  }
  return undefined;
}

/** Surveys cost a pass over the file, so each is made only when a cell needs it, and only once. */
export function once<Result>(compute: () => Result): () => Result {
  let kept: { result: Result } | undefined;
  return () => (kept ??= { result: compute() }).result;
}
