import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type InlineConfig } from 'vite';
import type { Probes } from './probe/main';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDER = join(ROOT, 'node_modules/.cache/bench');
const CLI_CONFIG = join(ROOT, 'scripts/cli.vite.config.ts');

/** What is measured is always a production build, made when it is first needed. */
function built(name: string, { build: options, ...config }: InlineConfig): () => Promise<string> {
  const outDir = join(FOLDER, name);
  let done: Promise<unknown> | undefined;
  return async () => {
    await (done ??= build({ root: ROOT, logLevel: 'warn', ...config, build: { ...options, outDir } }));
    return outDir;
  };
}

export const site = built('app', {});
const cliFolder = built('cli', { configFile: CLI_CONFIG });
const probeFolder = built('probe', { configFile: CLI_CONFIG, build: { ssr: 'bench/probe/main.ts' } });

export async function cli(): Promise<string> {
  scratchFile('package.json', '{ "type": "module" }');
  return join(await cliFolder(), 'tidemark.js');
}

export function scratchFile(name: string, content: string): string {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, name), content);
  return join(FOLDER, name);
}

/** Runs a program to its end, and gives what it printed. */
export function outputOf(command: string, args: string[], input?: string): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { input, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`${command} failed:\n${stderr}`, { cause: error });
  return stdout;
}

/** Takes a measurement of the engine in a process of its own. */
export async function probe<Name extends keyof Probes>(
  name: Name,
  ...args: Parameters<Probes[Name]>
): Promise<Awaited<ReturnType<Probes[Name]>>> {
  scratchFile('package.json', '{ "type": "module" }');
  const script = join(await probeFolder(), 'main.js');
  return JSON.parse(outputOf(process.execPath, ['--expose-gc', script, name, JSON.stringify(args)]));
}
