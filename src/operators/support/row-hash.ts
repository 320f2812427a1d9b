import { millisOf, nanosOf } from '../../values/timestamp';
import type { SqlType } from '../../values/types';
import { toUtf8 } from '../../values/utf8';
import type { Row, Value } from '../../values/value';

const SLOT = 8;
const MOST_COMPACT_DIGITS = 18;
const scratches: DataView[] = [];

/**
 * The hash that Flink gives a row: MurmurHash3 of its binary form, which is a bit for each NULL, an 8-byte slot for each
 * cell, and then whatever does not fit its slot. Arrays, maps and rows in a cell are not laid out, and hash as empty.
 */
export function rowHash(row: Row, types: SqlType[]): number {
  // The first byte is the kind of change, which is zero in state.
  const flagBytes = Math.ceil((row.length + 8) / 64) * SLOT;
  const fixed = scratchOf(flagBytes + row.length * SLOT);
  const parts: Uint8Array[] = [new Uint8Array(fixed.buffer).fill(0)];
  let length = fixed.byteLength;

  row.forEach((value, index) => {
    const at = flagBytes + index * SLOT;
    if (value === null) parts[0][1 + (index >> 3)] |= 1 << (index & 7);
    const overflow = writeCell(fixed, at, value, types[index]);
    if (!overflow) return;
    fixed.setUint32(at + 4, length, true);
    parts.push(overflow);
    length += overflow.length;
  });
  return murmur(parts, length);
}

/** Making a buffer costs more than hashing it, so there is one for each length. */
function scratchOf(bytes: number): DataView {
  return (scratches[bytes / SLOT] ??= new DataView(new ArrayBuffer(bytes)));
}

/** Fills the slot, and returns any bytes that go after the slots. */
function writeCell(slots: DataView, at: number, value: Value, type: SqlType): Uint8Array | undefined {
  if (value === null) return undefined;
  if (typeof value === 'string') return writeBytes(slots, at, toUtf8(value));
  if (value instanceof Uint8Array) return writeBytes(slots, at, value);
  if (typeof value === 'object') return undefined;
  switch (type.kind) {
    case 'BOOLEAN':
    case 'TINYINT':
      return void slots.setInt8(at, Number(value));
    case 'SMALLINT':
      return void slots.setInt16(at, Number(value), true);
    case 'INT':
    case 'DATE':
    case 'TIME':
    case 'INTERVAL_YEAR_MONTH':
      return void slots.setInt32(at, Number(value), true);
    case 'FLOAT':
      return void slots.setFloat32(at, Number(value), true);
    case 'DOUBLE':
      return void slots.setFloat64(at, Number(value), true);
    case 'DECIMAL':
      if (type.precision > MOST_COMPACT_DIGITS) return writeWideDecimal(slots, at, BigInt(value));
      break;
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      if (type.precision > 3) return writeNanos(slots, at, BigInt(value));
  }
  return void slots.setBigInt64(at, BigInt(value), true);
}

function writeBytes(slots: DataView, at: number, bytes: Uint8Array): Uint8Array | undefined {
  if (bytes.length < SLOT) {
    new Uint8Array(slots.buffer).set(bytes, at);
    return void slots.setUint8(at + SLOT - 1, 0x80 | bytes.length);
  }
  slots.setUint32(at, bytes.length, true);
  const padded = new Uint8Array(Math.ceil(bytes.length / SLOT) * SLOT);
  padded.set(bytes);
  return padded;
}

/** The shortest two's complement, high byte first. */
function writeWideDecimal(slots: DataView, at: number, digits: bigint): Uint8Array {
  let size = 1;
  while (BigInt.asIntN(size * 8, digits) !== digits) size++;
  slots.setUint32(at, size, true);
  return Uint8Array.from({ length: 2 * SLOT }, (_, index) =>
    index < size ? Number(BigInt.asUintN(8, digits >> BigInt((size - 1 - index) * 8))) : 0,
  );
}

function writeNanos(slots: DataView, at: number, nanos: bigint): Uint8Array {
  slots.setUint32(at, nanosOf(nanos), true);
  const millis = new DataView(new ArrayBuffer(SLOT));
  millis.setBigInt64(0, BigInt(millisOf(nanos)), true);
  return new Uint8Array(millis.buffer);
}

const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

function murmur(parts: Uint8Array[], length: number): number {
  let hash = 42;
  for (const part of parts) {
    for (let at = 0; at < part.length; at += 4) {
      const word = part[at] | (part[at + 1] << 8) | (part[at + 2] << 16) | (part[at + 3] << 24);
      hash ^= Math.imul(rotate(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
      hash = (Math.imul(rotate(hash, 13), 5) + 0xe6546b64) | 0;
    }
  }
  hash ^= length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
