import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { Exact } from '../../values/exact';
import { UnplacedError } from '../../values/fault';
import { formatHex } from '../../values/format';
import { checkLength } from '../../values/limits';
import { BYTES, INT, STRING, charType, varcharType } from '../../values/types';
import { fromUtf8, toUtf8 } from '../../values/utf8';
import { neverNull, orNull, plain, strictly, type FunctionDefinition } from '../definition';
import { decodeText, encodeText } from './charsets';
import { decodeUrl, encodeUrl, urlPart } from './urls';

const bytesOf = (value: string | Uint8Array): Uint8Array => (typeof value === 'string' ? toUtf8(value) : value);
const unsigned = (value: Exact, radix: number): string => BigInt.asUintN(64, BigInt(value)).toString(radix);

const DIGESTS: Record<string, ((bytes: Uint8Array) => Uint8Array) | undefined> = {
  MD5: md5,
  SHA1: sha1,
  SHA224: sha224,
  SHA256: sha256,
  SHA384: sha384,
  SHA512: sha512,
};
const DIGEST_LENGTHS = { MD5: 32, SHA1: 40, SHA224: 56, SHA256: 64, SHA384: 96, SHA512: 128 };

function digest(name: string, value: string | Uint8Array): string {
  const hash = DIGESTS[name];
  if (!hash) throw new UnplacedError('The length for SHA2 must be 224, 256, 384 or 512.');
  return formatHex(hash(bytesOf(value)));
}

function hex(value: string | Exact): string {
  if (typeof value === 'string') checkLength(value.length * 2);
  return (typeof value === 'string' ? formatHex(toUtf8(value)) : unsigned(value, 16)).toUpperCase();
}

/** Flink turns the first digit of an odd count into a zero byte. */
function unhex(text: string): Uint8Array | null {
  if (!/^[\da-f]*$/i.test(text)) return null;
  const even = text.length % 2 === 0 ? text : `00${text.slice(1)}`;
  return Uint8Array.from(even.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

function toBase64(value: string | Uint8Array): string {
  const bytes = bytesOf(value);
  checkLength((bytes.length * 4) / 3);
  return btoa(decodeText(bytes, 'ISO-8859-1'));
}

function fromBase64(value: string | Uint8Array): string {
  const text = typeof value === 'string' ? value : fromUtf8(value);
  try {
    return fromUtf8(encodeText(atob(text.replace(/\s/g, '!')), 'ISO-8859-1'));
  } catch {
    throw new UnplacedError('The argument of FROM_BASE64 is not Base64.');
  }
}

function uuid(random: () => number): string {
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
    Math.floor(place === 'x' ? random() * 16 : 8 + random() * 4).toString(16),
  );
}

export const ENCODING: FunctionDefinition[] = [
  // Flink gives the first byte of the UTF-8, with its sign.
  plain('ASCII', 'string', strictly(INT), (text: string) => ((toUtf8(text.slice(0, 2))[0] ?? 0) << 24) >> 24),
  plain('CHR', 'integer', orNull(STRING), (code: Exact) =>
    code < 0 ? '' : String.fromCharCode(Number(BigInt(code) % 256n)),
  ),
  plain('BIN', 'integer', strictly(STRING), (value: Exact) => unsigned(value, 2)),
  { name: 'HEX', takes: ['integer', 'string'], returns: strictly(STRING), run: () => hex },
  plain('UNHEX', 'string', orNull(BYTES), unhex),
  { name: 'TO_BASE64', takes: ['string', 'binary'], returns: strictly(STRING), run: () => toBase64 },
  { name: 'FROM_BASE64', takes: ['string', 'binary'], returns: strictly(STRING), run: () => fromBase64 },
  plain('ENCODE', 'string, string', strictly(BYTES), encodeText),
  plain('DECODE', 'binary, string', strictly(STRING), decodeText),
  plain('URL_ENCODE', 'string', orNull(STRING), encodeUrl),
  plain('URL_DECODE', 'string', orNull(STRING), decodeUrl),
  plain('PARSE_URL', 'string, string, string?', orNull(STRING), urlPart),
  ...Object.entries(DIGEST_LENGTHS).map(([name, length]): FunctionDefinition => ({
    name,
    takes: ['string', 'binary'],
    returns: strictly(charType(length)),
    run: () => (value: string | Uint8Array) => digest(name, value),
  })),
  plain('SHA2', 'string, int', strictly(varcharType(128)), (text: string, bits: number) => digest(`SHA${bits}`, text)),
  {
    name: 'UUID',
    takes: [''],
    returns: neverNull(charType(36)),
    volatile: true,
    run:
      ({ surroundings }) =>
      () =>
        uuid(() => surroundings.random()),
  },
];
