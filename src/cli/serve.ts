import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { USUAL_PORT } from '../library/address';
import { CONTENT_SECURITY_POLICY } from './content-security-policy';
import { CommandError, type Terminal } from './terminal';

/** Saved work belongs to an address, so the port stays the same from day to day when it can. */
const USUAL_PORTS = Array.from({ length: 20 }, (_, index) => USUAL_PORT + index);

export async function serve({ port, host }: { port?: number; host: string }, terminal: Terminal): Promise<Server> {
  if (!existsSync(join(terminal.site, 'index.html')))
    throw new CommandError('The app is not built. Run: npm run build');
  // sirv lists the folder once, here, and afterwards answers from that list alone.
  const files = sirv(terminal.site, {
    etag: true,
    setHeaders(response, path) {
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
      response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const server = createServer((request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  await listen(server, port === undefined ? USUAL_PORTS : [port], host);
  const address = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  terminal.stdout.write(`Tidemark is at ${address} (Ctrl+C stops it)\n`);
  return server;
}

async function listen(server: Server, [port, ...others]: number[], host: string): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE') throw new CommandError(`Cannot listen on ${host}, port ${port}: ${message}`);
    if (others.length === 0) throw new CommandError(`Port ${port} is in use. Choose another with --port.`);
    await listen(server, others, host);
  }
}
