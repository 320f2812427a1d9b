import { withoutFence } from '../scenario/fence';
import { DataError, positionAt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import { FaultError, type FaultKind } from '../values/fault';
import type { Question } from './column-context';
import { delimitedSheet } from './delimited-sheet';
import { jsonSheet, looksLikeJson } from './json-sheet';
import { type Sheet, type Wanted } from './sheet';

/** A fault in a file. With a question, an answer in the attached data would settle it. */
export class DataFaultError extends FaultError {
  constructor(
    message: string,
    where: { table: string; text: string; offset: number },
    readonly question?: Question,
    kind: FaultKind = 'invalid',
  ) {
    super({ kind, message, place: { in: 'data', table: where.table, ...positionAt(where.text, where.offset) } });
  }
}

/** Opens a file by what it holds, whatever its name says, and places whatever goes wrong while `read` runs. */
export function withSheet<Result>(
  data: AttachedData,
  table: string,
  wanted: Wanted,
  read: (sheet: Sheet) => Result,
): Result {
  const text = withoutFence(data.text.startsWith('\ufeff') ? ` ${data.text.slice(1)}` : data.text);
  try {
    return read(looksLikeJson(text) ? jsonSheet(text, wanted) : delimitedSheet(text, wanted, data.header));
  } catch (error) {
    throw error instanceof DataError ? new DataFaultError(error.message, { table, text, offset: error.offset }) : error;
  }
}
