import { readFile, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { checkFileSize } from '../formats/decode';
import { decodeFile } from '../formats/decode-file';
import { UnplacedError } from '../values/fault';
import { CommandError, type Terminal } from './terminal';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'The file may not be read.',
};

export function inputName(file: string): string {
  return file === '-' ? '<stdin>' : file;
}

/** A file's text, or standard input's for `-`. Compressed and binary files are turned into text. */
export async function readInput(file: string, terminal: Terminal, notices: string[]): Promise<string> {
  try {
    const decoded = await decodeFile(file === '-' ? await readStream(terminal.stdin()) : await readWhole(file));
    notices.push(...decoded.notices.map((notice) => `${inputName(file)}: ${notice}`));
    return decoded.text;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined && !(error instanceof UnplacedError)) throw error;
    throw new CommandError(`${inputName(file)}: ${CAUSES[code ?? ''] ?? message}`);
  }
}

async function readWhole(file: string): Promise<Uint8Array> {
  checkFileSize((await stat(file)).size);
  return readFile(file);
}

async function readStream(stream: Readable): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of stream as AsyncIterable<Buffer>) {
    checkFileSize((size += piece.length));
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
