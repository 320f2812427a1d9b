import { excerpt, positionAt } from '../scenario/position';
import { UnplacedError } from '../values/fault';
import { LIMITS, limitError } from '../values/limits';

export interface DecodedText {
  text: string;
  /** Set when the encoding had to be assumed. */
  notice?: string;
}

const BINARY_SIGNATURES: [signature: string, description: string][] = [
  ['\xd0\xcf\x11\xe0', 'an Excel workbook in the old .xls format, or with a password'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard'],
  ['\xfd7zXZ', 'compressed with xz'],
  ['ARROW1\0', 'an Arrow file'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
];

const UNUSED_IN_WINDOWS_1252 = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes.most) throw limitError('fileBytes');
}

/** Decodes a text file's bytes, for scripts, scenarios and data alike. Throws UnplacedError. */
export function decodeText(bytes: Uint8Array): DecodedText {
  checkFileSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const binary = BINARY_SIGNATURES.find(([signature]) => head.startsWith(signature));
  if (binary)
    throw new UnplacedError(`This file is ${binary[1]}, not text. Save it as CSV, JSON or .xlsx first.`, 'invalid');
  const wide = utf16Encoding(head);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    return decodeLegacy(head.startsWith('\xef\xbb\xbf') ? bytes.subarray(3) : bytes);
  }
}

/** By its byte-order mark, or by the zero half of each Latin letter. */
function utf16Encoding(head: string): string | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const mostlyZero = (parity: number): boolean =>
    [...head].filter((byte, index) => index % 2 === parity && byte === '\0').length > head.length / 3;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

/** Western text has an accent here and there. Whole words of such bytes are Cyrillic, Greek or East Asian. */
function couldBeWestern(run: Uint8Array): boolean {
  return run.every((byte) => !UNUSED_IN_WINDOWS_1252.includes(byte)) && (run.length < 4 || new Set(run).size < 4);
}

function otherCodePage(before: string): UnplacedError {
  const { line, column } = positionAt(before, before.length);
  const cause = `Line ${line}, column ${column} is in an encoding other than UTF-8, UTF-16 and Windows-1252.`;
  return new UnplacedError(`${cause} Save the file as UTF-8.`, 'invalid');
}

/** Reads as Windows-1252 only the bytes that are not UTF-8, so a file that was added to on two systems keeps both. */
function decodeLegacy(bytes: Uint8Array): DecodedText {
  const legacy = new TextDecoder('windows-1252');
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const parts: string[] = [];
  let done = 0;
  let length = 0;
  let firstOffset = -1;
  for (let at = 0; at < bytes.length; at += 1) {
    if (bytes[at] < 0x80) continue;
    let end = at;
    while (bytes[end] >= 0x80) end += 1;
    const run = bytes.subarray(at, end);
    if (utf8.decode(run).includes('\ufffd')) {
      if (!couldBeWestern(run)) throw otherCodePage(utf8.decode(bytes.subarray(0, at)));
      const before = utf8.decode(bytes.subarray(done, at));
      // Without `stream`, some Node releases read this encoding as Latin-1 and lose the euro sign.
      parts.push(before, legacy.decode(run, { stream: true }));
      if (firstOffset < 0) firstOffset = length + before.length;
      length += before.length + run.length;
      done = end;
    }
    at = end;
  }
  const text = parts.join('') + utf8.decode(bytes.subarray(done));
  const { line, column } = positionAt(text, firstOffset);
  const sample = text.slice(firstOffset - Math.min(column - 1, 12), firstOffset + 16).split(/[\r\n]/)[0];
  return {
    text,
    notice:
      `The file is not UTF-8, so it was read in the Windows-1252 encoding: line ${line} holds ${excerpt(sample)}. ` +
      'If that looks wrong, save the file as UTF-8.',
  };
}
