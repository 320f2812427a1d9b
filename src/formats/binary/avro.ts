import { snappyUncompress } from 'hyparquet';
import { decompressZstd } from 'hyparquet-compressors';
import { UnplacedError } from '../../values/fault';
import { LIMITS, limitError } from '../../values/limits';
import { checkFileSize } from '../decode';
import { isObjectCell } from '../sheet';
import { inflate } from './archives';
import { AvroInput, avroReader, type AvroSchema } from './avro-values';
import { JsonLines } from './json-lines';

const SIGNATURE_BYTES = 4;
const SYNC_BYTES = 16;

const CODECS = new Map<string, (block: Uint8Array) => Uint8Array>([
  ['null', (block) => block],
  ['deflate', inflate],
  ['snappy', unsnappy],
  ['zstandard', (block) => decompressZstd(block)],
]);

/** A container file: a header with the schema, then blocks of records, each followed by the header's sync marker. */
export function readAvro(bytes: Uint8Array): { text: string } {
  const input = new AvroInput(bytes.subarray(SIGNATURE_BYTES));
  const header = new Map(input.list(() => [input.text(), input.text()] as const));
  const sync = input.bytes(SYNC_BYTES).join();
  const codec = header.get('avro.codec') ?? 'null';
  const unpack = CODECS.get(codec);
  if (!unpack) {
    const cause = `This Avro file is compressed with ${codec.slice(0, 40)}.`;
    throw new UnplacedError(`${cause} Write it with deflate, snappy or zstandard.`, 'unsupported');
  }
  const read = avroReader(JSON.parse(header.get('avro.schema') ?? '') as AvroSchema);
  const lines = new JsonLines();
  for (let total = 0; !input.isAtEnd;) {
    const count = input.count();
    const packed = input.bytes();
    if (count < 0 || input.bytes(SYNC_BYTES).join() !== sync) throw new Error('a block does not end where it should');
    if ((total += count) > LIMITS.records.most) throw limitError('records');
    const block = new AvroInput(unpack(packed));
    for (let left = count; left > 0; left -= 1) {
      const value = read(block);
      lines.add(isObjectCell(value) ? value : { value });
    }
  }
  return { text: lines.text() };
}

/** Snappy starts with the unpacked length, seven bits to a byte. Avro adds a checksum of four bytes. */
function unsnappy(block: Uint8Array): Uint8Array {
  const lengthBytes = block.subarray(0, block.findIndex((byte) => byte < 128) + 1);
  const length = lengthBytes.reduceRight((sum, byte) => sum * 128 + (byte & 127), 0);
  checkFileSize(length);
  const unpacked = new Uint8Array(length);
  snappyUncompress(block.subarray(0, -4), unpacked);
  return unpacked;
}
