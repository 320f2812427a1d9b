import { DataError } from '../scenario/position';
import { grouped } from '../values/counts';
import { ChangeKind } from '../values/value';
import { MessageDecoder, type DecodedRow } from './dumps/message-decoder';
import type { MessageReader, MessageSource } from './dumps/message-source';
import { withoutComments } from './json/json-text';
import { KeyColumns } from './json/key-columns';
import { listNames } from './names';
import type { Cell, ChangeOrigin, Cursor, JsonRecord, Message, Sheet, Wanted } from './sheet';
import { SkippedLines } from './skipped-lines';

/** JSON records or a topic's messages, as columns and rows. */
export function messageSheet(text: string, source: MessageSource, wanted: Wanted): Sheet {
  const keys = new KeyColumns(wanted.names);
  const decoder = new MessageDecoder(source, wanted);
  const { changelog, hasConnectSchema } = decoder;
  const changes = changelog ? ` of ${changelog.tool} changes` : '';
  return {
    format: source.isDump ? 'dump' : 'json',
    description: source.description + changes + (hasConnectSchema ? ' with Kafka Connect schemas' : ''),
    columns: keys.columns,
    hasHeader: true,
    wanted: wanted.names.map((_, index) => index),
    changelogFormat: changelog?.format,
    open: () => new MessageCursor(text, source, decoder, keys, wanted),
  };
}

class MessageCursor implements Cursor {
  readonly cells: Cell[] = [];
  readonly skipped: SkippedLines;
  change: ChangeKind = ChangeKind.insert;
  message?: Message;
  origin?: ChangeOrigin;
  tombstoneKey?: string[];
  private readonly reader: MessageReader;
  /** The rows of the current message, and how many of them have been given. */
  private rows: DecodedRow[] = [];
  private given = 0;
  private count = 0;
  private tombstones = 0;
  private withoutRows = 0;

  constructor(
    private readonly text: string,
    private readonly source: MessageSource,
    private readonly decoder: MessageDecoder,
    private readonly keys: KeyColumns,
    private readonly wanted: Wanted,
  ) {
    this.skipped = new SkippedLines(text);
    this.reader = source.open(this.skipped);
  }

  next(): boolean {
    const { reader, cells, keys } = this;
    while (this.given === this.rows.length) {
      const message = reader.next();
      if (!message) return false;
      if (this.source.isDump) this.message = message;
      this.rows = this.rowsOf(message);
      this.given = 0;
    }
    const { fields, key, change, origin } = this.rows[this.given++];
    this.change = change;
    this.origin = origin;
    for (let column = 0; column < keys.columns.length; column += 1) cells[column] = null;
    if (key) keys.fill(cells, key, reader.start);
    keys.fill(cells, fields, reader.start);
    if (key && this.wanted.decoding?.exceptKey) keys.fill(cells, key, reader.start);
    if (this.count++ === 0) this.checkFirst(fields);
    return true;
  }

  offsetOf(column: number): number {
    const { start, end } = this.reader;
    const written = this.text.slice(start, end);
    const record = this.source.isDump ? written : withoutComments(written);
    for (const [key, place] of this.keys.byKey) {
      if (place !== column) continue;
      // In a dump, the value may be inside a JSON string.
      const found = [record.lastIndexOf(`"${key}\\"`), record.indexOf(`"${key}"`)].find((at) => at >= 0);
      if (found !== undefined) return start + found + (/^[^:]*:\s*/.exec(record.slice(found))?.[0].length ?? 0);
    }
    return start;
  }

  notes(): string[] {
    const absent = this.count > 0 ? this.keys.neverSeen() : [];
    const advice = this.decoder.changelog ? '' : " In an 'upsert-kafka' table, such a tombstone deletes its key.";
    return [
      ...(this.source.notes ?? []),
      absent.length > 0 && `No record has the key ${listNames(absent)}, so it is NULL throughout.`,
      this.tombstones > 0 && `Skipped ${grouped(this.tombstones)} of the messages for having no payload.${advice}`,
      this.withoutRows > 0 &&
        `Skipped ${grouped(this.withoutRows)} of the messages for being about a whole table, not its rows.`,
    ].filter((note) => note !== false);
  }

  private rowsOf(message: Message): DecodedRow[] {
    const { decoder, reader } = this;
    if (!decoder.isTombstone(message)) {
      const rows = decoder.rowsOf(message, reader.start);
      if (rows.length === 0) this.withoutRows += 1;
      return rows;
    }
    // Debezium follows each delete with a tombstone, which says nothing more.
    const key = decoder.changelog ? undefined : decoder.keyFields(message, reader.start);
    if (key) this.tombstoneKey ??= Object.keys(key);
    if (this.wanted.decoding?.changelog !== 'upsert' || decoder.changelog) {
      this.tombstones += 1;
      return [];
    }
    if (key) return [{ fields: key, change: ChangeKind.delete }];
    const cause =
      "This tombstone does not say which row it deletes. Dump the topic with its keys, which must be the table's.";
    throw new DataError(cause, reader.start);
  }

  private checkFirst(record: JsonRecord): void {
    const { names } = this.keys;
    if (names.length === 0 || this.keys.neverSeen().length < names.length) return;
    const found = listNames(Object.keys(record)) || 'none';
    throw new DataError(
      `This record has none of the columns ${listNames(names)}. Its keys: ${found}.`,
      this.reader.start,
    );
  }
}
