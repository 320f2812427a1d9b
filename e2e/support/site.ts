import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export const SITE = process.env.TIDEMARK_SITE ?? 'dist/app';

/** A server of the test's own, on loopback. */
export async function startServer(origins: string[], listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  origins.push(origin);
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin, stop };
}

const SUB_PATH = '/courses/flink%20101';

/** The built site under a sub-path. Files in `replaced` stand for a newer build's. */
export async function publish(origins: string[], replaced: Record<string, string> = {}) {
  const files = sirv(SITE, { dev: true });
  const { origin, stop } = await startServer(origins, (request, response) => {
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    const path = request.url.split('?')[0];
    if (!replaced[path]) return files(request, response);
    response
      .writeHead(200, { 'Content-Type': path.endsWith('.js') ? 'text/javascript' : 'text/html' })
      .end(replaced[path]);
  });
  return { address: `${origin}${SUB_PATH}/`, stop };
}
