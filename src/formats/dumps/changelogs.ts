/** The messages of change-data-capture tools, read as Flink's formats of the same names read them. */
import { DataError, excerpt } from '../../scenario/position';
import { unionValue } from '../cells/avro-unions';
import { cellText, isObjectCell, type Cell, type ChangeOrigin, type JsonRecord, type Wanted } from '../sheet';
import { countIn, declaresEnvelope, objectIn } from './message-source';

/** What happened to one row. Debezium leaves out `before` where the database does not log it. */
export type RowChange =
  | { kind: 'insert'; after: JsonRecord }
  | { kind: 'update'; before?: JsonRecord; after: JsonRecord }
  | { kind: 'delete'; before?: JsonRecord };

export interface ChangelogFormat {
  tool: string;
  /** Flink's name for it. */
  format: string;
  recognises(value: JsonRecord): boolean;
  /** None for a message about a schema or a transaction. Throws a DataError at `offset`. */
  changes(value: JsonRecord, offset: number): RowChange[];
  origin(value: JsonRecord): ChangeOrigin;
}

function textIn(cell: Cell | undefined): string | undefined {
  const value = unionValue(cell);
  return typeof value === 'string' ? value : undefined;
}

function required(row: Cell | undefined, field: string, offset: number): JsonRecord {
  if (isObjectCell(row)) return row;
  throw new DataError(`This change lacks the row in its field "${field}".`, offset);
}

function unknownKind(field: string, kind: Cell | undefined, offset: number): DataError {
  const found = kind === undefined ? 'has none' : `has ${excerpt(cellText(kind))}`;
  return new DataError(
    `A change says in "${field}" whether it inserts, updates or deletes. This one ${found}.`,
    offset,
  );
}

const DEBEZIUM: ChangelogFormat = {
  tool: 'Debezium',
  format: 'debezium-json',
  recognises: (value) => /^[crudt]$/.test(textIn(value.op) ?? '') && ('after' in value || 'before' in value),
  changes(value, offset) {
    const [before, after] = [value.before, value.after].map((row) => objectIn(unionValue(row), offset));
    const op = textIn(value.op);
    if (op === 'c' || op === 'r') return [{ kind: 'insert', after: required(after, 'after', offset) }];
    if (op === 'u') return [{ kind: 'update', before, after: required(after, 'after', offset) }];
    if (op === 'd') return [{ kind: 'delete', before }];
    // A truncation, a logical message or a change of schema.
    if (op === 't' || op === 'm' || 'ddl' in value) return [];
    throw unknownKind('op', value.op, offset);
  },
  origin(value) {
    const source = isObjectCell(value.source) ? value.source : {};
    return {
      table: textIn(source.table),
      changedAt: countIn(unionValue(source.ts_ms)),
      capturedAt: countIn(unionValue(value.ts_ms)),
    };
  },
};

/** Canal and Maxwell give the whole row in `data`, and in `old` only the fields that an update changed. */
function rowChange(type: string, data: Cell | undefined, old: Cell | undefined, offset: number): RowChange {
  const row = required(data, 'data', offset);
  if (type === 'insert') return { kind: 'insert', after: row };
  if (type === 'delete') return { kind: 'delete', before: row };
  return { kind: 'update', before: { ...row, ...(isObjectCell(old) && old) }, after: row };
}

const CANAL: ChangelogFormat = {
  tool: 'Canal',
  format: 'canal-json',
  recognises: (value) =>
    'data' in value &&
    ('isDdl' in value || (Array.isArray(value.data) && /^(?:INSERT|UPDATE|DELETE)$/.test(textIn(value.type) ?? ''))),
  changes({ type, data, old, isDdl }, offset) {
    if (isDdl === true || type === 'CREATE' || type === 'QUERY') return [];
    if (type !== 'INSERT' && type !== 'UPDATE' && type !== 'DELETE') throw unknownKind('type', type, offset);
    return (Array.isArray(data) ? data : [data]).map((row, at) =>
      rowChange(type.toLowerCase(), row, Array.isArray(old) ? old[at] : old, offset),
    );
  },
  origin: ({ table, es, ts }) => ({
    table: textIn(table),
    changedAt: countIn(es),
    capturedAt: countIn(ts),
  }),
};

const MAXWELL_ROW = /^(?:bootstrap-(?=insert))?(insert|update|delete)$/;
const MAXWELL_OTHER = /^(?:bootstrap|table|database)-/;

const MAXWELL: ChangelogFormat = {
  tool: 'Maxwell',
  format: 'maxwell-json',
  recognises: (value) =>
    'database' in value && 'table' in value && isObjectCell(value.data) && MAXWELL_ROW.test(textIn(value.type) ?? ''),
  changes({ type, data, old }, offset) {
    const kind = MAXWELL_ROW.exec(textIn(type) ?? '')?.[1];
    if (kind) return [rowChange(kind, data, old, offset)];
    if (MAXWELL_OTHER.test(textIn(type) ?? '')) return [];
    throw unknownKind('type', type, offset);
  },
  origin({ table, ts }) {
    const time = typeof ts === 'number' ? Math.round(ts * 1000) : undefined;
    return { table: textIn(table), changedAt: time, capturedAt: time };
  },
};

const FORMATS = [DEBEZIUM, CANAL, MAXWELL];

/** By a file's first values. Undefined when they are plain rows, or when the table declares the envelope's fields. */
export function changelogFormatIn(values: JsonRecord[], { names, decoding }: Wanted): ChangelogFormat | undefined {
  for (const format of FORMATS) {
    const isDeclared = decoding?.format === format.format;
    const isOpened = (value: JsonRecord): boolean =>
      decoding?.changelog === 'retract' || !declaresEnvelope(names, value);
    if (values.some((value) => format.recognises(value) && isOpened(value))) return format;
    // Written by hand, a Maxwell message may lack the fields that it is known by.
    if (isDeclared && values.some((value) => 'type' in value && isObjectCell(value.data))) return format;
  }
  return undefined;
}
