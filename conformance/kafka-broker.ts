import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from './maven';

const HOST = '127.0.0.1';
const CLUSTER_ID = 'dGlkZW1hcmstYnJva2VyMQ';
const START_ATTEMPTS = 240;

/** Runs a real Kafka broker on loopback for as long as `use` takes. Topics are made on first use, with one partition. */
export async function withBroker<T>(use: (address: string) => Promise<T>): Promise<T> {
  const java = ['-Xmx1g', '-XX:TieredStopAtLevel=1', '-cp', build(fileURLToPath(new URL('broker', import.meta.url)))];
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-broker-'));
  const [port, controllerPort] = await Promise.all([freePort(), freePort()]);
  const settings = join(folder, 'server.properties');
  writeFileSync(settings, properties(port, controllerPort, join(folder, 'data')));
  execFileSync('java', [...java, 'kafka.tools.StorageTool', 'format', '-t', CLUSTER_ID, '-c', settings], {
    stdio: 'pipe',
  });
  const broker = spawn('java', [...java, 'kafka.Kafka', settings], { stdio: 'ignore' });
  const stopped = once(broker, 'exit');
  try {
    await listening(port);
    return await use(`${HOST}:${port}`);
  } finally {
    broker.kill('SIGKILL');
    await stopped;
    rmSync(folder, { recursive: true });
  }
}

function properties(port: number, controllerPort: number, data: string): string {
  return [
    'process.roles=broker,controller',
    'node.id=1',
    `listeners=PLAINTEXT://${HOST}:${port},CONTROLLER://${HOST}:${controllerPort}`,
    'controller.listener.names=CONTROLLER',
    `controller.quorum.voters=1@${HOST}:${controllerPort}`,
    `log.dirs=${data.replaceAll('\\', '/')}`,
    'offsets.topic.replication.factor=1',
    'offsets.topic.num.partitions=1',
    // Rows may carry timestamps of any age.
    'log.retention.ms=-1',
  ].join('\n');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

async function listening(port: number): Promise<void> {
  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    const socket = connect(port, HOST);
    const connected = await once(socket, 'connect').then(
      () => true,
      () => false,
    );
    socket.destroy();
    if (connected) return;
    await sleep(250);
  }
  throw new Error('The Kafka broker did not start.');
}
