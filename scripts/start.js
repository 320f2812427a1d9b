import { spawn } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, build, installDependencies } from './project.js';

const COMMAND = join(ROOT, 'dist/cli/tidemark.js');
const SOURCES = ['src', 'public', 'scripts', 'index.html', 'vite.config.ts', 'package-lock.json'];

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

function isBuilt() {
  const changed = Math.max(...SOURCES.map((path) => lastChange(join(ROOT, path))));
  return [COMMAND, join(ROOT, 'dist/app/index.html')].every((path) => existsSync(path) && lastChange(path) > changed);
}

function openInBrowser(address) {
  if (process.env.BROWSER === 'none') return;
  const [command, ...args] = { darwin: ['open'], win32: ['cmd', '/c', 'start', ''] }[process.platform] ?? ['xdg-open'];
  // Without a desktop there is nothing to open, and the address is printed anyway.
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

installDependencies();
if (!isBuilt()) build();

const server = spawn(process.execPath, [COMMAND, 'serve', ...process.argv.slice(2)], { stdio: [0, 'pipe', 2] });
server.stdout.pipe(process.stdout);
server.stdout.once('data', (line) => {
  const address = /http:\S+/.exec(String(line))?.[0];
  if (address) openInBrowser(address);
});
server.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
