import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from './serve';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-'));
const stream = new PassThrough();
const terminal = { stdin: () => stream, stdout: stream, stderr: stream, site: join(folder, 'app') };
const host = '127.0.0.1';
let server: Server;
let port: number;

beforeAll(async () => {
  mkdirSync(terminal.site);
  writeFileSync(join(terminal.site, 'index.html'), 'the app');
  writeFileSync(join(folder, 'outside.txt'), 'private');
  server = await serve({ port: 0, host }, terminal);
  ({ port } = server.address() as AddressInfo);
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written. */
function send(path: string, method = 'GET') {
  return new Promise<IncomingMessage>((resolve) => request({ host, port, path, method, agent: false }, resolve).end());
}

test('prints its address, and serves the app under its policy', async () => {
  expect(String(stream.read())).toContain(`http://127.0.0.1:${port}/`);
  const response = await send('/');
  expect(await text(response)).toBe('the app');
  expect(response.headers['content-security-policy']).toContain("default-src 'none'");
});

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/..%2foutside.txt',
  '/..\\outside.txt',
  '/%',
  '/%00',
  '/constructor',
  '/__proto__',
])('has nothing at %s', async (path) => {
  expect((await send(path)).statusCode).toBe(404);
});

test('takes nothing in', async () => {
  expect((await send('/', 'POST')).statusCode).toBe(405);
});

test('names a port that is taken', async () => {
  await expect(serve({ port, host }, terminal)).rejects.toThrow(`Port ${port} is in use`);
});
