import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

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
