import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { main } from './main';

/** Runs a command line. In what it prints, paths are from the folder. */
export async function command(
  folder: string,
  args: string[],
  input = '',
): Promise<{ code: number; out: string; err: string }> {
  const printed = { out: '', err: '' };
  const into = (name: 'out' | 'err'): Writable =>
    new Writable({
      write(chunk, _, done) {
        printed[name] += String(chunk).replaceAll(join(folder, '/'), '');
        done();
      },
    });
  const stdin = (): Readable => Readable.from([Buffer.from(input)]);
  const code = await main(args, { stdin, stdout: into('out'), stderr: into('err'), site: folder });
  return { code, ...printed };
}
