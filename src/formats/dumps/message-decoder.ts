import { DataError, excerpt } from '../../scenario/position';
import { ChangeKind } from '../../values/value';
import { DelimitedScanner } from '../delimited/delimited-scanner';
import { cellText, type Cell, type ChangeOrigin, type JsonRecord, type Message, type Wanted } from '../sheet';
import { changelogFormatIn, type ChangelogFormat, type RowChange } from './changelogs';
import { connectPayload, isConnectEnvelope } from './connect';
import { declaresEnvelope, objectIn, unlessDamaged, type MessageSource } from './message-source';

export interface DecodedRow {
  /** The fields that come from the message's value, and those from its key. */
  fields: JsonRecord;
  key?: JsonRecord;
  change: ChangeKind;
  origin?: ChangeOrigin;
}

const SAMPLE_MESSAGES = 50;

/** Does the work of a table's key and value formats: from a message to its rows, through any envelopes. */
export class MessageDecoder {
  readonly hasConnectSchema: boolean;
  readonly changelog: ChangelogFormat | undefined;

  constructor(
    source: MessageSource,
    private readonly wanted: Wanted,
  ) {
    const values = firstValues(source);
    const [first] = values;
    this.hasConnectSchema = first !== undefined && isConnectEnvelope(first) && !declaresEnvelope(wanted.names, first);
    const payloads = values
      .map((value) => unlessDamaged(() => this.objectOf(value, 0)))
      .filter((value) => value !== undefined);
    this.changelog = changelogFormatIn(payloads, wanted);
  }

  isTombstone({ value }: Message): boolean {
    if (value === null || value === '') return true;
    const isEmptyEnvelope = this.hasConnectSchema && (typeof value !== 'string' || value.includes('null'));
    return isEmptyEnvelope && unlessDamaged(() => objectIn(value, 0))?.payload === null;
  }

  /** None for a message that changes no row. Faults are placed at `offset`. */
  rowsOf(message: Message, offset: number): DecodedRow[] {
    const value = this.valueFields(message.value, offset);
    const key = this.keyFields(message, offset);
    const { changelog } = this;
    if (!changelog) return [{ fields: value, key, change: ChangeKind.insert }];
    const origin = changelog.origin(value);
    return changelog
      .changes(value, offset)
      .flatMap((change) => this.changeRows(change, key, offset))
      .map(([change, fields]) => ({ fields, key, change, origin }));
  }

  /** The columns that a message's key fills. A key that is no object fills the table's one key field, or `key`. */
  keyFields({ key }: Message, offset: number): JsonRecord | undefined {
    if (key === null || key === undefined) return undefined;
    const { names, decoding } = this.wanted;
    const { keyFields = [], keyPrefix = '', keyFormat } = decoding ?? {};
    const object = keyFormat === 'raw' ? undefined : unlessDamaged(() => objectIn(key, offset));
    const value = object && isConnectEnvelope(object) ? connectPayload(object) : (object ?? key);
    const fields = object && objectIn(typeof value === 'string' ? null : value, offset);
    if (fields && keyPrefix === '') return fields;
    if (fields) return Object.fromEntries(Object.entries(fields).map(([name, cell]) => [keyPrefix + name, cell]));
    if (keyFields.length === 1) return { [keyFields[0]]: keyFormat === 'raw' ? value : withoutJsonQuotes(value) };
    return names.length === 0 || names.includes('key') ? { key: value } : undefined;
  }

  private objectOf(value: Cell, offset: number): JsonRecord | undefined {
    const object = objectIn(value, offset);
    if (!object || !this.hasConnectSchema || !isConnectEnvelope(object)) return object;
    return objectIn(connectPayload(object), offset);
  }

  private valueFields(value: Cell, offset: number): JsonRecord {
    const { names, tableWidth, decoding } = this.wanted;
    if (typeof value === 'string' && (decoding?.format === 'raw' || decoding?.format === 'csv')) {
      const columns = names
        .slice(0, tableWidth)
        .filter((name) => !decoding.exceptKey || !decoding.keyFields.includes(name));
      if (decoding.format === 'raw' && columns.length === 1) return { [columns[0]]: value };
      if (decoding.format === 'csv' && value[0] !== '{')
        return csvFields(value, columns, decoding.csvDelimiter, offset);
    }
    const object = this.objectOf(value, offset);
    if (object) return object;
    if (names.length === 0 || names.includes('payload')) return { payload: value };
    const cause = `This message's payload is ${excerpt(cellText(value))}, not a JSON object.`;
    throw new DataError(`${cause} To read it as text, give the table a column payload.`, offset);
  }

  private changeRows(change: RowChange, key: JsonRecord | undefined, offset: number): [ChangeKind, JsonRecord][] {
    if (change.kind === 'insert') return [[ChangeKind.insert, change.after]];
    const { changelog, keyFields = [] } = this.wanted.decoding ?? {};
    const before = change.before ?? (changelog === 'retract' ? undefined : key);
    if (!before && (changelog === 'retract' || change.kind === 'delete')) {
      const cause = `This ${change.kind} has no "before" row, and Flink fails on it.`;
      throw new DataError(`${cause} In PostgreSQL, set the table's REPLICA IDENTITY to FULL.`, offset);
    }
    if (change.kind === 'delete') return [[ChangeKind.delete, before ?? {}]];
    const after: [ChangeKind, JsonRecord] = [ChangeKind.updateAfter, change.after];
    if (!change.before) return [after];
    if (changelog !== 'upsert') return [[ChangeKind.updateBefore, change.before], after];
    const old = change.before;
    const keepsKey = keyFields.every((name) => cellText(old[name] ?? null) === cellText(change.after[name] ?? null));
    return keepsKey ? [after] : [[ChangeKind.delete, old], after];
  }
}

function firstValues(source: MessageSource): JsonRecord[] {
  const values: JsonRecord[] = [];
  unlessDamaged(() => {
    const reader = source.open();
    for (let count = 0; count < SAMPLE_MESSAGES; count += 1) {
      const value = objectIn(reader.next()?.value, 0);
      if (value) values.push(value);
    }
  });
  return values;
}

function withoutJsonQuotes(key: Cell): Cell {
  if (typeof key !== 'string' || !/^"[^"\\]*"$/.test(key)) return key;
  return key.slice(1, -1);
}

function csvFields(line: string, columns: string[], delimiter: string, offset: number): JsonRecord {
  const scanner = new DelimitedScanner(line, delimiter, 0);
  if (unlessDamaged(() => scanner.next()) === undefined || scanner.width !== columns.length) {
    throw new DataError(`This message's value, ${excerpt(line)}, is not ${columns.length} cells of CSV.`, offset);
  }
  return Object.fromEntries(columns.map((name, at) => [name, scanner.cells[at]]));
}
