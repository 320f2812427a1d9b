import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';

/** What a command has of the world outside. */
export interface Terminal {
  stdin: () => Readable;
  stdout: Writable;
  stderr: Writable & { isTTY?: boolean };
  /** The folder of the built app. */
  site: string;
}

export const ExitCode = { success: 0, fault: 1, usage: 2 } as const;

/** Ends a command with a message on standard error. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = ExitCode.fault,
  ) {
    super(message);
  }
}

export async function writeAll(stream: Writable, pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    if (!stream.write(piece)) await once(stream, 'drain');
  }
}
