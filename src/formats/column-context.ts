import { excerpt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import type { Value } from '../values/value';
import { cellText, type Cell, type Sheet } from './sheet';

/** Something that a file can leave open, named by the field of AttachedData that settles it. */
export type Question = 'dateOrder' | 'decimalMark' | 'timeUnit';

/** The likelier answer to a question that neither the file nor the user has settled. */
export interface AssumedAnswer {
  question: Question;
  answer: NonNullable<AttachedData[Question]>;
  /** The other answer is about as likely, so the preview asks before it runs. */
  isDoubtful?: boolean;
}

/** Reads a cell that is not null. */
export type CellReader = (cell: Exclude<Cell, null>) => Value;

/** Looks at one cell's text, and gives a verdict if that settles the matter. */
export type Judge<Verdict> = (text: string, column: number) => Verdict | undefined;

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
  sheet: Sheet;
  answers: Pick<AttachedData, Question>;
  /** The first verdict on a cell of this column. With the scope `file`, columns of a like type are tried next. */
  survey<Verdict>(judge: Judge<Verdict>, scope: 'column' | 'file'): Verdict | undefined;
  /** Tells the user, once for each column and remark, how the current cell was read. */
  remark(cell: Cell, remark: string): void;
  /** A remark that the user can overrule. */
  assume(cell: Cell, remark: string, assumed: AssumedAnswer): void;
}

export function surveyor(sheet: Sheet, column: number, similarColumns: number[]): ColumnContext['survey'] {
  return (judge, scope) =>
    surveyColumns(sheet, [column], judge) ??
    (scope === 'file' ? surveyColumns(sheet, similarColumns, judge) : undefined);
}

function surveyColumns<Verdict>(sheet: Sheet, columns: number[], judge: Judge<Verdict>): Verdict | undefined {
  const cursor = sheet.open();
  while (columns.length > 0 && cursor.next()) {
    for (const column of columns) {
      const cell = cursor.cells[column];
      if (typeof cell !== 'string' && typeof cell !== 'number') continue;
      const verdict = judge(String(cell).trim(), column);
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
