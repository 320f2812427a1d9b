import { parquetMetadata, parquetReadObjects, parquetSchema, type SchemaElement, type SchemaTree } from 'hyparquet';
import { compressors, decompressLz4Raw } from 'hyparquet-compressors';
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
import { JsonLines } from './json-lines';

type Convert = (value: unknown) => Cell;

const COMPRESSORS = {
  ...compressors,
  // The library fails on an empty page.
  LZ4_RAW: (page: Uint8Array, size: number) => (size === 0 ? new Uint8Array() : decompressLz4Raw(page, size)),
};

export async function readParquet(bytes: Uint8Array): Promise<{ text: string }> {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  if (metadata.num_rows > LIMITS.records.most) throw limitError('records');
  const convert = converterFor(parquetSchema(metadata));
  // The library would give doubles for decimals, and Dates, which lose digits and zones. So it is told of no such types.
  const schema = metadata.schema.map((element) =>
    exactConverter(element) ? { ...element, converted_type: undefined, logical_type: undefined } : element,
  );
  const parsers = { timestampFromNanoseconds: (nanos: bigint) => timestampCell(nanos, 'nanos', false) };
  const options = { file, metadata: { ...metadata, schema }, compressors: COMPRESSORS, parsers, utf8: false };
  const lines = new JsonLines();
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    for (const row of await parquetReadObjects({ ...options, rowStart, rowEnd })) lines.add(convert(row));
    rowStart = rowEnd;
  }
  return { text: lines.text() };
}

function converterFor({ element, children }: SchemaTree): Convert {
  const convert =
    children.length === 0 ? (exactConverter(element) ?? floatConverter(element)) : groupConverter(element, children);
  const each: Convert = (value) => (value === null || value === undefined ? null : convert(value));
  const isRepeated = element.repetition_type === 'REPEATED';
  return (value) => (isRepeated && Array.isArray(value) ? value.map(each) : each(value));
}

/** The library gives a LIST as an array and a MAP as an object, without the repeated group that holds their entries. */
function groupConverter({ converted_type: kind }: SchemaElement, children: SchemaTree[]): Convert {
  const [entries] = children;
  if (kind === 'LIST') {
    const convert = converterFor(entries.children.length === 1 ? entries.children[0] : entries);
    return (value) => (Array.isArray(value) ? value.map(convert) : plainCell(value));
  }
  const ofMap = kind === 'MAP' && entries.children.length === 2 ? converterFor(entries.children[1]) : undefined;
  const byName = new Map(children.map((child) => [child.element.name, converterFor(child)]));
  return (value) =>
    Object.fromEntries(
      Object.entries(value as object).map(([name, held]) => [name, (ofMap ?? byName.get(name) ?? plainCell)(held)]),
    );
}

/** For decimals, dates and times, from the numbers or bytes that store them. */
function exactConverter({
  converted_type: converted,
  logical_type: logical,
  scale,
}: SchemaElement): Convert | undefined {
  const count = (value: unknown): bigint =>
    value instanceof Uint8Array ? signedInteger(value) : BigInt(value as number);
  if (logical?.type === 'DECIMAL' || converted === 'DECIMAL') {
    return (value) => decimalCell(count(value), logical?.type === 'DECIMAL' ? logical.scale : (scale ?? 0));
  }
  if (logical?.type === 'DATE' || converted === 'DATE') return (value) => dateCell(count(value));
  const timed = logical?.type === 'TIME' || logical?.type === 'TIMESTAMP' ? logical : undefined;
  const [kind, written] = timed ? [timed.type, timed.unit] : (converted?.split('_') ?? []);
  const unit = written?.toLowerCase() as TimeUnit;
  if (kind === 'TIME') return (value) => timeOfDayCell(count(value), unit);
  if (kind === 'TIMESTAMP') return (value) => timestampCell(count(value), unit, timed?.isAdjustedToUTC ?? true);
  return undefined;
}

function floatConverter({ type }: SchemaElement): Convert {
  return type === 'FLOAT' ? (value) => floatCell(value as number) : plainCell;
}

function plainCell(value: unknown): Cell {
  if (typeof value === 'bigint') return integerCell(value);
  if (typeof value !== 'object' || value === null) return (value ?? null) as Cell;
  if (value instanceof Uint8Array) return bytesCell(value);
  if (Array.isArray(value)) return value.map(plainCell);
  return Object.fromEntries(Object.entries(value).map(([name, held]) => [name, plainCell(held)]));
}
