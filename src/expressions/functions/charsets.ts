import { UnplacedError } from '../../values/fault';
import { checkLength } from '../../values/limits';
import { fromUtf8, toUtf8 } from '../../values/utf8';

const CHARSETS = ['UTF-8', 'US-ASCII', 'ISO-8859-1', 'UTF-16', 'UTF-16BE', 'UTF-16LE'];
const QUESTION_MARK = 63;

function charsetOf(name: string): string {
  const charset = name.toUpperCase().replace(/^UTF(\d)/, 'UTF-$1');
  if (CHARSETS.includes(charset)) return charset;
  throw new UnplacedError(`The character set must be one of ${CHARSETS.join(', ')}, not '${name}'.`);
}

export function encodeText(text: string, name: string): Uint8Array {
  const charset = charsetOf(name);
  if (charset === 'UTF-8') return toUtf8(text);
  if (!charset.startsWith('UTF')) {
    const most = charset === 'US-ASCII' ? 127 : 255;
    return Uint8Array.from(text, (character) =>
      character.charCodeAt(0) > most ? QUESTION_MARK : character.charCodeAt(0),
    );
  }
  const marked = charset === 'UTF-16' && text !== '' ? `\ufeff${text}` : text;
  const view = new DataView(new ArrayBuffer(checkLength(marked.length * 2)));
  for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), charset === 'UTF-16LE');
  return new Uint8Array(view.buffer);
}

export function decodeText(bytes: Uint8Array, name: string): string {
  const charset = charsetOf(name);
  if (charset === 'UTF-8') return fromUtf8(bytes);
  if (!charset.startsWith('UTF')) {
    return Array.from(bytes, (byte) =>
      charset === 'US-ASCII' && byte > 127 ? '\ufffd' : String.fromCharCode(byte),
    ).join('');
  }
  const little = charset === 'UTF-16LE' || (charset === 'UTF-16' && bytes[0] === 0xff && bytes[1] === 0xfe);
  return new TextDecoder(little ? 'utf-16le' : 'utf-16be', { ignoreBOM: charset !== 'UTF-16' }).decode(bytes);
}
