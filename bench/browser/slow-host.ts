import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

export interface SlowHost {
  origin: string;
  /** Every piece of a body, with the `Date.now()` at which it left. */
  sent: { bytes: number; at: number }[];
  close(): void;
}

/** 10 Mbit/s. */
const BYTES_A_MILLISECOND = 1250;
const ROUND_TRIP = 40;
const PIECE = 8192;
const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/**
 * Serves a build gzipped, as a static host does, over one slow line that all responses share. The browser's own
 * throttling is set page by page, and would not make a worker share the page's line.
 */
export async function slowHost(folder: string): Promise<SlowHost> {
  const files = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [`/${name.replaceAll('\\', '/')}`, gzipSync(readFileSync(join(folder, name)))]),
  );
  const sent: SlowHost['sent'] = [];
  let lineFreeAt = 0;
  const server = createServer(async ({ url = '/' }, response) => {
    const path = url === '/' ? '/index.html' : url;
    const body = files.get(path);
    await sleep(ROUND_TRIP);
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Encoding': 'gzip',
      'Cache-Control': 'max-age=3600',
    });
    // Pieces are timed from when the last was due, so that a late timer does not slow the line.
    let due = performance.now();
    for (let start = 0; start < body.length && !response.destroyed; start += PIECE) {
      const piece = body.subarray(start, start + PIECE);
      due = lineFreeAt = Math.max(lineFreeAt, due) + piece.length / BYTES_A_MILLISECOND;
      if (due > performance.now()) await sleep(due - performance.now());
      response.write(piece);
      sent.push({ bytes: piece.length, at: Date.now() });
    }
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, sent, close: () => server.close() };
}
