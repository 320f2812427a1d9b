import { withoutFence } from '../scenario/fence';
import { DataError, positionAt } from '../scenario/position';
import type { AttachedData } from '../scenario/scenario';
import { FaultError, type FaultKind } from '../values/fault';
import { clientTableSheet } from './client-table';
import type { Question } from './column-context';
import { delimitedSheet } from './delimited/delimited-sheet';
import { consoleSource } from './dumps/console-lines';
import { csvDownloadSource } from './dumps/csv-download';
import { unlessDamaged } from './dumps/message-source';
import { jsonSource } from './json/json-source';
import { messageSheet } from './message-sheet';
import { NOTHING_WANTED, type Sheet, type Wanted } from './sheet';

/** A fault in a file. With a question, an answer in the attached data would settle it. */
export class DataFaultError extends FaultError {
  /** The table's column, when a cell does not fit its type. */
  column?: string;
  question?: Question;

  constructor(message: string, where: { table: string; text: string; offset: number }, kind: FaultKind = 'invalid') {
    super({ kind, message, place: { in: 'data', table: where.table, ...positionAt(where.text, where.offset) } });
  }
}

/** Blanks what surrounds the data, keeping every offset. */
function bareText({ text }: AttachedData): string {
  return withoutFence(text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text);
}

function openSheet(text: string, data: AttachedData, wanted: Wanted): Sheet {
  const source = consoleSource(text, wanted) ?? jsonSource(text, wanted) ?? csvDownloadSource(text, wanted);
  if (source) return messageSheet(text, source, wanted);
  return clientTableSheet(text, wanted) ?? delimitedSheet(text, wanted, data);
}

/** Opens a file by what it holds, whatever its name says, and places whatever goes wrong while `read` runs. */
export function withSheet<Result>(
  data: AttachedData,
  table: string,
  wanted: Wanted,
  read: (sheet: Sheet) => Result,
): Result {
  const text = bareText(data);
  try {
    return read(openSheet(text, data, wanted));
  } catch (error) {
    throw error instanceof DataError ? new DataFaultError(error.message, { table, text, offset: error.offset }) : error;
  }
}

const lastFormat = new WeakMap<AttachedData, { target: string; format: string | undefined }>();

/**
 * The Flink format under which a table with these columns would read the file as a changelog. Undefined for a file of
 * plain rows. It looks at the first records, and only once, since every edit and rerun plans the script again.
 */
export function changelogFormatOf(data: AttachedData, columns: string[]): string | undefined {
  const target = JSON.stringify(columns);
  const known = lastFormat.get(data);
  if (known?.target === target) return known.format;
  const wanted = { ...NOTHING_WANTED, names: columns, tableWidth: columns.length };
  const format = unlessDamaged(() => openSheet(bareText(data), data, wanted).changelogFormat);
  lastFormat.set(data, { target, format });
  return format;
}
