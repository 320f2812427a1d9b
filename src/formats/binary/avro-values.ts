/**
 * Avro's binary encoding. The libraries for it compile each schema with `new Function`, which the page's security
 * policy forbids, so this decoder is ours. The tests check it against one of them.
 */
import { LIMITS, limitError } from '../../values/limits';
import {
  bytesCell,
  dateCell,
  decimalCell,
  floatCell,
  integerCell,
  signedInteger,
  timeOfDayCell,
  timestampCell,
  type TimeUnit,
} from '../json/json-values';
import type { Cell } from '../sheet';

export type AvroSchema = string | AvroSchema[] | ComplexSchema;

interface ComplexSchema {
  type: AvroSchema;
  name?: string;
  namespace?: string;
  logicalType?: string;
  scale?: number;
  size?: number;
  symbols?: string[];
  fields?: { name: string; type: AvroSchema }[];
  items?: AvroSchema;
  values?: AvroSchema;
}

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

export class AvroInput {
  private at = 0;
  private readonly view: DataView;

  constructor(private readonly data: Uint8Array) {
    this.view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  }

  get isAtEnd(): boolean {
    return this.at >= this.data.length;
  }

  /** Zig-zag, seven bits to a byte. */
  long(): bigint {
    let bits = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.data[this.advance(1)];
      bits |= BigInt(byte & 127) << shift;
      if (byte < 128) return (bits >> 1n) ^ -(bits & 1n);
    }
    throw new Error('a number is too long');
  }

  count(): number {
    return Number(this.long());
  }

  float(size: 4 | 8): number {
    const at = this.advance(size);
    return size === 4 ? floatCell(this.view.getFloat32(at, true)) : this.view.getFloat64(at, true);
  }

  bytes(size = this.count()): Uint8Array {
    return this.data.subarray(this.advance(size), this.at);
  }

  text(): string {
    return UTF8.decode(this.bytes());
  }

  /** Arrays and maps come in blocks. A negative count is followed by the block's size. */
  list<Entry>(read: () => Entry): Entry[] {
    const entries: Entry[] = [];
    for (let count = this.count(); count !== 0; count = this.count()) {
      if (count < 0) this.long();
      if (entries.length + Math.abs(count) > LIMITS.valueLength.most) throw limitError('valueLength');
      for (let left = Math.abs(count); left > 0; left -= 1) entries.push(read());
    }
    return entries;
  }

  private advance(size: number): number {
    if (!(size >= 0 && this.at + size <= this.data.length)) throw new Error('it ends inside a value');
    return (this.at += size) - size;
  }
}

export type AvroReader = (input: AvroInput) => Cell;

/** `named` collects records, enums and fixed types by their full names, for later parts of the schema to refer to. */
export function avroReader(schema: AvroSchema, namespace = '', named = new Map<string, AvroReader>()): AvroReader {
  if (typeof schema === 'string') return avroReader({ type: schema }, namespace, named);
  if (Array.isArray(schema)) {
    const branches = schema.map((branch) => avroReader(branch, namespace, named));
    return (input) => oneOf(branches, input)(input);
  }
  if (typeof schema.type !== 'string') return avroReader(schema.type, namespace, named);
  const { name } = schema;
  const fullName = name?.includes('.') ? name : `${schema.namespace ?? namespace}.${name}`;
  const inner = name === undefined ? namespace : fullName.slice(0, fullName.lastIndexOf('.'));
  const read = logicalReader(schema) ?? plainReader(schema, (part) => avroReader(part, inner, named));
  if (read && name !== undefined) named.set(fullName, read);
  if (read) return read;
  // Looked up late, since a record may refer to itself.
  const references = [schema.type, `${namespace}.${schema.type}`, `.${schema.type}`];
  return (input) => {
    const referred = named.get(references.find((each) => named.has(each)) ?? '');
    if (!referred) throw new Error(`its schema has no type ${references[0]}`);
    return referred(input);
  };
}

function oneOf<Choice>(choices: Choice[], input: AvroInput): Choice {
  const choice = choices[input.count()];
  if (choice === undefined) throw new Error('a value does not fit its schema');
  return choice;
}

function plainReader(schema: ComplexSchema, readerOf: (part: AvroSchema) => AvroReader): AvroReader | undefined {
  switch (schema.type) {
    case 'null':
      return () => null;
    case 'boolean':
      return (input) => input.bytes(1)[0] !== 0;
    case 'int':
    case 'long':
      return (input) => integerCell(input.long());
    case 'float':
    case 'double':
      return (input) => input.float(schema.type === 'float' ? 4 : 8);
    case 'string':
      return (input) => input.text();
    case 'bytes':
    case 'fixed':
      return (input) => bytesCell(input.bytes(schema.size));
    case 'enum':
      return (input) => oneOf(schema.symbols ?? [], input);
    case 'array': {
      const read = readerOf(schema.items ?? 'null');
      return (input) => input.list(() => read(input));
    }
    case 'map': {
      const read = readerOf(schema.values ?? 'null');
      return (input) => Object.fromEntries(input.list(() => [input.text(), read(input)] as const));
    }
    case 'record':
    case 'error': {
      const fields = (schema.fields ?? []).map(({ name, type }) => ({ name, read: readerOf(type) }));
      return (input) => Object.fromEntries(fields.map(({ name, read }) => [name, read(input)]));
    }
    default:
      return undefined;
  }
}

/** As the specification says, a logical type that is unknown or on the wrong type is ignored. */
function logicalReader({ type, logicalType = '', scale = 0, size }: ComplexSchema): AvroReader | undefined {
  if (logicalType === 'decimal' && (type === 'bytes' || type === 'fixed')) {
    return (input) => decimalCell(signedInteger(input.bytes(size)), scale);
  }
  if (type !== 'int' && type !== 'long') return undefined;
  if (logicalType === 'date') return (input) => dateCell(input.long());
  const [, kind, unit] = /^(time|timestamp|local-timestamp)-(millis|micros|nanos)$/.exec(logicalType) ?? [];
  if (kind === undefined) return undefined;
  if (kind === 'time') return (input) => timeOfDayCell(input.long(), unit as TimeUnit);
  return (input) => timestampCell(input.long(), unit as TimeUnit, kind === 'timestamp');
}
