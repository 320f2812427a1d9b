/** Kafka records that a tool printed with named fields: `kcat -J`, `rpk topic consume` and Confluent's downloads. */
import { DataError } from '../../scenario/position';
import { parseMoment } from '../cells/time-text';
import { isObjectCell, type Cell, type JsonRecord, type Message, type TimestampType, type Wanted } from '../sheet';
import { countIn, declaresEnvelope } from './message-source';

export interface RecordFormat {
  description: string;
  /** Throws a DataError at `offset`. */
  read(record: JsonRecord, offset: number): Message;
}

const TIMESTAMP_TYPES = new Map<Cell | undefined, TimestampType>([
  ['create', 'CreateTime'],
  ['CREATE_TIME', 'CreateTime'],
  ['CreateTime', 'CreateTime'],
  ['logappend', 'LogAppendTime'],
  ['LOG_APPEND_TIME', 'LogAppendTime'],
  ['LogAppendTime', 'LogAppendTime'],
  ['unknown', 'NoTimestampType'],
  ['NO_TIMESTAMP_TYPE', 'NoTimestampType'],
]);

function messageOf(record: JsonRecord, value: Cell, time?: Cell, timeType?: Cell): Message {
  return {
    value,
    key: record.key,
    partition: countIn(record.partition),
    offset: countIn(record.offset),
    timestamp: countIn(time) ?? (typeof time === 'string' ? parseMoment(time, () => 'day-first')?.millis : undefined),
    timestampType: TIMESTAMP_TYPES.get(timeType),
    topic: typeof record.topic === 'string' ? record.topic : undefined,
    headers: record.headers,
  };
}

const KCAT: RecordFormat = {
  description: 'kcat dump',
  read(record, offset) {
    if (typeof record.payload_error === 'string') {
      throw new DataError(`kcat could not decode this message: ${record.payload_error.slice(0, 200)}`, offset);
    }
    const message = messageOf(record, record.payload, record.ts, record.tstype);
    if (message.partition !== undefined && message.offset !== undefined && 'payload' in record) return message;
    throw new DataError('This kcat message lacks its partition, offset or payload.', offset);
  },
};

/** rpk leaves out the value of a tombstone. */
function readWithValue(record: JsonRecord, offset: number): Message {
  if ('value_size' in record) throw new DataError('This message has no value: leave out --meta-only.', offset);
  const message = messageOf(record, record.value ?? null, record.timestamp, record.timestampType);
  if (message.partition !== undefined && message.offset !== undefined) return message;
  throw new DataError('This message lacks its partition or offset.', offset);
}

const RPK: RecordFormat = { description: 'rpk dump', read: readWithValue };
const CONFLUENT: RecordFormat = { description: 'Confluent download', read: readWithValue };

/** The tool that printed a file, by its first record. Undefined when the records are plain rows. */
export function recordFormatOf(first: JsonRecord, { names, decoding }: Wanted): RecordFormat | undefined {
  // A damaged first message must not make the whole dump pass for plain records.
  if ('topic' in first && ('tstype' in first || ('payload' in first && typeof first.offset === 'number'))) return KCAT;
  const { value = null } = first;
  const isRecord = ['partition', 'offset', 'timestamp'].every((field) => field in first);
  const hasBody = value === null || typeof value === 'string' || isObjectCell(value);
  if (!isRecord || !hasBody || !('timestampType' in first || 'topic' in first)) return undefined;
  const isTextFormat = decoding?.format === 'raw' || decoding?.format === 'csv';
  if (!isTextFormat && value !== null && declaresEnvelope(names, first)) return undefined;
  return 'timestampType' in first ? CONFLUENT : RPK;
}

/** Headers as names and values, from any tool's form. */
export function headerPairs(headers: Cell | undefined): [name: string, value: Cell][] {
  if (typeof headers === 'string') {
    // The console consumer: a:1,b:2. A comma that no name follows is part of a value.
    return headers.split(/,(?=[\w.-]+:)/).flatMap((header): [string, Cell][] => {
      const colon = header.indexOf(':');
      const value = header.slice(colon + 1);
      return colon < 0 ? [] : [[header.slice(0, colon), value === 'null' ? null : value]];
    });
  }
  if (!Array.isArray(headers)) return isObjectCell(headers) ? Object.entries(headers) : [];
  return headers.flatMap((header, at): [string, Cell][] => {
    if (isObjectCell(header)) return [[String(header.key), header.value ?? header.stringValue ?? null]];
    // kcat lists names and values in turn.
    return at % 2 === 0 ? [[String(header), headers[at + 1] ?? null]] : [];
  });
}
