import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, normalize, resolve } from 'node:path';
import { decodeText } from '../../formats/decode';
import { printable } from '../../library/printable';
import { SNAPSHOT_EXTENSION } from '../../library/snapshot';
import { DATA_EXTENSION, fileKind } from '../../scenario/file-kind';
import { UnplacedError } from '../../values/fault';
import type { DataFile } from '../job';
import { CommandError } from '../terminal';

export interface Test {
  job: string;
  snapshot: string;
  /** False where only the snapshot is left. */
  hasJob: boolean;
  /** The files beside `job.sql` that are named `job.TABLE.csv` and the like. */
  data: DataFile[];
}

const JOB_EXTENSION = /\.(?:sql|(?:tidemark\.)?json)$/i;

/** The tests at or under the paths, each once. A job's snapshot or data stands for the job, as a shell's `*` names all. */
export async function findTests(paths: string[]): Promise<Test[]> {
  const found = new Map<string, Test>();
  for (const path of paths) {
    const tests = await testsAt(normalize(path)).catch(asCommandError);
    if (tests.length === 0) {
      throw new CommandError(`${printable(path)}: There is no job here. A job is a .sql script or a .json scenario.`);
    }
    for (const test of tests) found.set(resolve(test.job), test);
  }
  return [...found.values()];
}

function asCommandError(error: unknown): never {
  const { code, path = '', message } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  throw new CommandError(printable(`${path}: ${code === 'ENOENT' ? 'There is no such file or folder.' : message}`));
}

async function testsAt(path: string): Promise<Test[]> {
  if ((await stat(path)).isDirectory()) return testsUnder(path);
  const files = (test: Test): string[] => [test.job, test.snapshot, ...test.data.map(({ file }) => file)];
  const own = (await testsIn(dirname(path), basename(path))).filter((test) => files(test).includes(path));
  return own.length > 0 ? own : [{ job: path, snapshot: path + SNAPSHOT_EXTENSION, hasJob: true, data: [] }];
}

async function testsUnder(folder: string): Promise<Test[]> {
  const tests = await testsIn(folder);
  const inner = (await readdir(folder, { withFileTypes: true })).filter((entry) => entry.isDirectory());
  for (const name of inner.map((entry) => entry.name).sort()) {
    if (name !== 'node_modules' && !name.startsWith('.')) tests.push(...(await testsUnder(join(folder, name))));
  }
  return tests;
}

/** `named` is a file that the user asked for, which counts even if it is hidden. */
async function testsIn(folder: string, named?: string): Promise<Test[]> {
  const names = (await readdir(folder, { withFileTypes: true }))
    .filter((entry) => !entry.isDirectory() && (entry.name === named || !entry.name.startsWith('.')))
    .map((entry) => entry.name)
    .sort();
  const jobs = new Set<string>();
  for (const name of names) {
    const job = name.endsWith(SNAPSHOT_EXTENSION) ? name.slice(0, -SNAPSHOT_EXTENSION.length) : undefined;
    if (job !== undefined && (JOB_EXTENSION.test(job) || names.includes(job))) jobs.add(job);
    else if (await isJob(join(folder, name))) jobs.add(name);
  }
  const prefixOf = (job: string): string => `${job.replace(JOB_EXTENSION, '')}.`;
  const data = names.flatMap((name) => {
    const stem = name.replace(DATA_EXTENSION, '');
    if (stem === name || jobs.has(name)) return [];
    // `a.b.t.csv` goes with `a.b.sql` before `a.sql`.
    const [prefix] = [...jobs]
      .map(prefixOf)
      .filter((each) => `${stem}.`.startsWith(each))
      .sort((a, b) => b.length - a.length);
    const table = prefix && stem.slice(prefix.length);
    return table ? [{ prefix, table, file: join(folder, name) }] : [];
  });
  return [...jobs].map((name) => ({
    job: join(folder, name),
    snapshot: join(folder, name + SNAPSHOT_EXTENSION),
    hasJob: existsSync(join(folder, name)),
    data: data
      .filter(({ prefix }) => prefix === prefixOf(name))
      .map(({ table, file }) => ({ table, file, isBeside: true })),
  }));
}

/** Other JSON, such as data or a package.json, is told from a scenario by its content. */
async function isJob(file: string): Promise<boolean> {
  if (/\.(?:sql|tidemark\.json)$/i.test(file)) return true;
  if (!/\.json$/i.test(file)) return false;
  try {
    return fileKind(file, decodeText(await readFile(file)).text) === 'scenario';
  } catch (error) {
    if (error instanceof UnplacedError) return false;
    throw error;
  }
}
