import { DataError, excerpt } from '../scenario/position';
import { grouped } from '../values/counts';
import { JsonScanner, parseEmbeddedJson, skipBetweenRecords } from './json-scanner';
import { arrayOffset, withoutComments } from './json-text';
import { listNames, matchNames } from './names';
import {
  MOST_COLUMNS,
  cellText,
  isObjectCell,
  tooManyColumns,
  type Cell,
  type Cursor,
  type Envelope,
  type Sheet,
  type Wanted,
} from './sheet';

type JsonRecord = Record<string, Cell>;

export function looksLikeJson(text: string): boolean {
  const start = skipBetweenRecords(text, 0);
  return /^(?:\{|\[\s*(?:[{[\]]|\/\/))/.test(text.slice(start, start + 1000));
}

export function jsonSheet(text: string, { names }: Wanted): Sheet {
  const probe = new JsonScanner(text, 0);
  const first = probe.next();
  const wrapper = isObjectCell(first) && probe.next() === undefined ? wrapperKey(first, names) : undefined;
  const isKcat = isObjectCell(first) && isKcatMessage(first);
  const from = wrapper === undefined ? 0 : arrayOffset(text, probe.start, wrapper);
  const keys = new KeyColumns(names);
  const isArray = wrapper !== undefined || text[skipBetweenRecords(text, 0)] === '[';
  return {
    format: isKcat ? 'kcat' : 'json',
    description: isKcat ? 'kcat dump' : isArray ? 'JSON' : 'JSON Lines',
    columns: keys.columns,
    hasHeader: true,
    wanted: names.map((_, index) => index),
    open: () => new JsonCursor(text, new JsonScanner(text, from, wrapper !== undefined), keys, isKcat, wrapper),
  };
}

/** A damaged first message must not make the whole dump pass for plain records. */
function isKcatMessage(record: JsonRecord): boolean {
  if (!('topic' in record)) return false;
  return 'tstype' in record || ('payload' in record && typeof record.offset === 'number');
}

/** An API response such as `{"events": […]}`, unless the table has a column for that array itself. */
function wrapperKey(object: JsonRecord, names: string[]): string | undefined {
  const lists = Object.keys(object).filter((key) => {
    const value = object[key];
    return Array.isArray(value) && isObjectCell(value[0]);
  });
  return lists.length === 1 && matchNames(lists, names)[0] < 0 ? lists[0] : undefined;
}

/** Gives each key a column: a wanted name's where it matches one, else a new one. */
class KeyColumns {
  readonly columns: string[];
  readonly byKey = new Map<string, number>();

  constructor(readonly names: string[]) {
    this.columns = [...names];
  }

  learn(record: JsonRecord, offset: number): void {
    const keys = Object.keys(record);
    if (keys.length > MOST_COLUMNS) throw tooManyColumns(offset);
    const places = matchNames(this.names, keys);
    keys.forEach((key, index) => {
      if (this.byKey.has(key)) return;
      const wanted = places.indexOf(index);
      this.byKey.set(key, wanted >= 0 ? wanted : this.columns.push(key) - 1);
    });
    // Keys that are really values, such as ids, would make every record as wide as the file is long.
    if (this.columns.length > MOST_COLUMNS) throw tooManyColumns(offset);
  }

  neverSeen(): string[] {
    const seen = new Set(this.byKey.values());
    return this.names.filter((_, index) => !seen.has(index));
  }
}

class JsonCursor implements Cursor {
  readonly cells: Cell[] = [];
  readonly envelope?: Envelope;
  private count = 0;
  private tombstones = 0;

  constructor(
    private readonly text: string,
    private readonly scanner: JsonScanner,
    private readonly keys: KeyColumns,
    isKcat: boolean,
    private readonly wrapper: string | undefined,
  ) {
    if (isKcat) this.envelope = { partitions: [], offsets: [], timestamps: [] };
  }

  next(): boolean {
    for (let record = this.scanner.next(); isObjectCell(record); record = this.scanner.next()) {
      const fields = this.envelope ? this.unwrapMessage(record, this.envelope) : record;
      if (!fields) continue;
      this.fill(fields);
      if (this.count++ === 0) this.checkFirst(fields);
      return true;
    }
    return false;
  }

  offsetOf(column: number): number {
    const { start, end } = this.scanner;
    const record = withoutComments(this.text.slice(start, end));
    for (const [key, place] of this.keys.byKey) {
      const found = place === column ? record.indexOf(`"${key}${this.envelope ? '\\' : ''}"`) : -1;
      if (found >= 0) return start + found + (/^[^:]*:\s*/.exec(record.slice(found))?.[0].length ?? 0);
    }
    return start;
  }

  notes(): string[] {
    const absent = this.count > 0 ? this.keys.neverSeen() : [];
    return [
      this.wrapper === undefined ? '' : `The records were taken from the array "${this.wrapper}".`,
      absent.length > 0 ? `No record has the key ${listNames(absent)}, so it is NULL throughout.` : '',
      this.tombstones > 0 ? `Skipped ${grouped(this.tombstones)} of the messages for having no payload.` : '',
    ].filter(Boolean);
  }

  private fill(record: JsonRecord): void {
    const { cells, keys } = this;
    for (let column = 0; column < keys.columns.length; column += 1) cells[column] = null;
    for (const key in record) {
      const column = keys.byKey.get(key);
      if (column === undefined) {
        keys.learn(record, this.scanner.start);
        return this.fill(record);
      }
      cells[column] = record[key];
    }
  }

  private checkFirst(record: JsonRecord): void {
    const { names } = this.keys;
    if (names.length === 0 || this.keys.neverSeen().length < names.length) return;
    const found = listNames(Object.keys(record)) || 'none';
    throw new DataError(
      `This record has none of the columns ${listNames(names)}. Its keys: ${found}.`,
      this.scanner.start,
    );
  }

  /** A message's columns are its payload's, and its key's where the key is an object or the table asks for it. */
  private unwrapMessage(message: JsonRecord, envelope: Envelope): JsonRecord | undefined {
    const { key, payload } = message;
    const [partition, offset, ts] = [message.partition, message.offset, message.ts].map(countIn);
    if (Number.isNaN(partition + offset) || payload === undefined) {
      throw new DataError('This kcat message lacks its partition, offset or payload.', this.scanner.start);
    }
    if (payload === null || payload === '') {
      this.tombstones += 1;
      return undefined;
    }
    envelope.partitions.push(partition);
    envelope.offsets.push(offset);
    envelope.timestamps.push(ts);
    const fields = this.objectIn(payload) ?? this.plainPayload(payload);
    if (key === null || key === undefined) return fields;
    return { ...(this.objectIn(key) ?? (this.keys.names.includes('key') ? { key } : {})), ...fields };
  }

  /** It would otherwise become a row of NULLs. */
  private plainPayload(payload: Cell): JsonRecord {
    const { names } = this.keys;
    if (names.length === 0 || names.includes('payload')) return { payload };
    const cause = `This message's payload is ${excerpt(cellText(payload))}, not a JSON object.`;
    throw new DataError(`${cause} To read it as text, give the table a column payload.`, this.scanner.start);
  }

  private objectIn(cell: Cell): JsonRecord | undefined {
    const value = typeof cell === 'string' && /^\s*\{/.test(cell) ? parseEmbeddedJson(cell, this.scanner.start) : cell;
    return isObjectCell(value) ? value : undefined;
  }
}

/** NaN unless it is a whole number from 0 up, in quotes or not. */
function countIn(cell: Cell | undefined): number {
  const count = typeof cell === 'string' && /^\d+$/.test(cell) ? Number(cell) : cell;
  return typeof count === 'number' && Number.isSafeInteger(count) && count >= 0 ? count : NaN;
}
