import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { addressOf } from '../../library/address';
import { printable } from '../../library/printable';
import { resultOf } from '../../library/report';
import {
  SNAPSHOT_VERSION,
  droppedHeading,
  formatSnapshot,
  outputHeading,
  snapshotLines,
  snapshotVersion,
} from '../../library/snapshot';
import type { RunResult } from '../../library/types';
import type { Scenario } from '../../scenario/scenario';
import { counted } from '../../values/counts';
import { readJob, runJob, type JobFlags } from '../job';
import { readInput } from '../read-input';
import { CommandError, type Terminal } from '../terminal';
import type { Test } from './find-tests';
import { diffSnapshots } from './snapshot-diff';

export interface Verdict {
  /** `failed`: the snapshot does not hold. `error`: the job could not be run to its end. */
  status: 'passed' | 'failed' | 'error' | 'skipped' | 'written' | 'removed';
  /** One line. */
  summary: string;
  details: string[];
}

export interface TestOptions extends JobFlags {
  update?: boolean;
}

export async function runTest(test: Test, { update, ...flags }: TestOptions, terminal: Terminal): Promise<Verdict> {
  try {
    return test.hasJob ? await checkJob(test, flags, update, terminal) : await checkLeftOver(test, update, terminal);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    const [summary, ...details] = error.message.split('\n');
    return { status: 'error', summary, details };
  }
}

async function checkJob(
  test: Test,
  flags: JobFlags,
  update: boolean | undefined,
  terminal: Terminal,
): Promise<Verdict> {
  const job = await readJob(test.job, terminal);
  const { scenario, report, failures } = await runJob(job, { ...flags, data: dataFor(test, flags) }, terminal);
  if (failures.length > 0) throw new CommandError([...failures, await pictureLine(scenario)].join('\n'));
  const result = resultOf(report);
  const hasSnapshot = existsSync(test.snapshot);
  if (result.outputs.length === 0 && !hasSnapshot) return verdict('skipped', 'The script has no query.');
  if (result.outputs.length === 0) {
    return verdict('failed', `The script has no query any more. Give it one, or delete ${test.snapshot}.`);
  }

  const made = formatSnapshot(result);
  if (update) {
    const stored = hasSnapshot ? await readableText(test.snapshot, terminal) : undefined;
    const text = stored?.includes('\r\n') ? made.replaceAll('\n', '\r\n') : made;
    if (text === stored) return verdict('passed', sizeOf(result));
    await writeFile(test.snapshot, text).catch(cannotChange(test.snapshot));
    return verdict('written', sizeOf(result), remarksOn(result));
  }
  if (!hasSnapshot) return verdict('failed', `It has no snapshot. --update writes ${test.snapshot}.`);
  const stored = snapshotLines(await readInput(test.snapshot, terminal, []));
  const version = snapshotVersion(stored);
  if (version !== SNAPSHOT_VERSION) return verdict('failed', unreadable(test.snapshot, version));
  const diff = diffSnapshots(stored, snapshotLines(made));
  if (!diff) return verdict('passed', sizeOf(result));
  return verdict('failed', 'The run differs from its snapshot.', [
    `--- ${printable(test.snapshot)}`,
    '+++ this run',
    ...diff.lines,
    ...remarksOn(result),
    await pictureLine(scenario, outputUnder(diff.heading, result)),
  ]);
}

/** A snapshot without its job would go on looking like a test. */
async function checkLeftOver({ snapshot }: Test, update: boolean | undefined, terminal: Terminal): Promise<Verdict> {
  if (snapshotVersion(snapshotLines((await readableText(snapshot, terminal)) ?? '')) === undefined) {
    return verdict('skipped', `${snapshot} is not a Tidemark snapshot, and has no job.`);
  }
  if (!update) return verdict('failed', `The job is gone, but its snapshot is left. --update removes ${snapshot}.`);
  await rm(snapshot).catch(cannotChange(snapshot));
  return verdict('removed', 'The job is gone, so its snapshot was removed.');
}

function verdict(status: Verdict['status'], summary: string, details: string[] = []): Verdict {
  return { status, summary: printable(summary), details };
}

/** A flag's file takes the place of one beside the job. */
function dataFor({ data }: Test, { data: flagged = [] }: JobFlags): JobFlags['data'] {
  const beside = data.filter(({ table }) => !flagged.some((flag) => flag.table === table));
  for (const one of beside) {
    const other = beside.find((each) => each !== one && each.table === one.table);
    if (other) throw new CommandError(printable(`${one.file} and ${other.file} are both for ${one.table}. Keep one.`));
  }
  return [...beside, ...flagged];
}

async function readableText(file: string, terminal: Terminal): Promise<string | undefined> {
  return readInput(file, terminal, []).catch((error: unknown) => {
    if (error instanceof CommandError) return undefined;
    throw error;
  });
}

function cannotChange(file: string): (error: Error) => never {
  return (error) => {
    throw new CommandError(printable(`${file} could not be changed: ${error.message}`));
  };
}

function unreadable(file: string, version: number | undefined): string {
  return version !== undefined && version > SNAPSHOT_VERSION
    ? `${file} has format ${version}, from a newer Tidemark. Update Tidemark to read it.`
    : `${file} does not start with "Tidemark snapshot ${SNAPSHOT_VERSION}". --update writes it again.`;
}

function sizeOf({ outputs, dropped, findings, assumptions }: RunResult): string {
  const rows = outputs.reduce((sum, output) => sum + output.rows.length, 0);
  const size = `${counted(rows, 'row')}, ${counted(dropped.length, 'drop')}, ${counted(findings.length, 'finding')}`;
  return assumptions.length === 0 ? size : `${size}, on ${counted(assumptions.length, 'assumption')}`;
}

function remarksOn({ outputs, findings, notices }: RunResult): string[] {
  const isEmpty = outputs.every(({ changelog }) => changelog.length === 0) && findings.length === 0;
  const advice = 'No row came out. A table takes its rows from a file beside the job, named JOB.TABLE.csv.';
  return [
    ...findings.map(({ code, message }) => `${code}: ${message}`),
    ...[...notices, ...(isEmpty ? [advice] : [])].map((notice) => `note: ${notice}`),
  ].map(printable);
}

function outputUnder(heading: string | undefined, { outputs, dropped }: RunResult): string | undefined {
  return (
    outputs.find(({ name }) => outputHeading(name) === heading)?.name ??
    dropped.find((record) => droppedHeading(record) === heading)?.output
  );
}

async function pictureLine(scenario: Scenario, output?: string): Promise<string> {
  const address = await addressOf(scenario, { step: 'end', ...(output === undefined ? {} : { output }) });
  return address === undefined
    ? 'The job is too long for a link. To see it, start `tidemark serve` and drop its files on the page.'
    : `See it, with \`tidemark serve\` running: ${address}`;
}
