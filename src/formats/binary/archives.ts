import { Gunzip, Inflate, unzipSync } from 'fflate';
import { UnplacedError } from '../../values/fault';
import { checkFileSize } from '../decode';
import { listNames } from '../names';

/** Small enough that no one step unpacks to far more than a file may hold. */
const STEP = 2 ** 14;

function unpack(bytes: Uint8Array, stream: Gunzip | Inflate): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (piece) => {
    checkFileSize((size += piece.length));
    pieces.push(piece);
  };
  for (let at = 0; at < bytes.length; at += STEP) stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  const whole = new Uint8Array(size);
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  return unpack(bytes, new Gunzip());
}

export function inflate(bytes: Uint8Array): Uint8Array {
  return unpack(bytes, new Inflate());
}

/** By path, without folders and what macOS adds. */
export function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (/\/$|^__MACOSX\/|\.DS_Store$|^xl\/media\//.test(name)) return false;
      checkFileSize((size += originalSize));
      return true;
    },
  });
}

export function onlyFileIn(files: Record<string, Uint8Array>): Uint8Array {
  const names = Object.keys(files);
  if (names.length === 1) return files[names[0]];
  const cause =
    'content.xml' in files || 'xl/workbook.bin' in files
      ? 'This spreadsheet is not an .xlsx workbook. Save it as .xlsx or CSV.'
      : `This ZIP archive holds ${listNames(names) || 'no file'}. Unpack it, and open one file.`;
  throw new UnplacedError(cause, 'invalid');
}
