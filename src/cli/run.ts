import { droppedEntries, inBatches, outputsOf } from '../export/results';
import type { Report } from '../library/report';
import { counted } from '../values/counts';
import { readJob, runJob, type Job, type JobFlags } from './job';
import { findLesson } from './lessons';
import { printCsv, printJson, printRemarks, printTables } from './print';
import { CommandError, ExitCode, writeAll, type Terminal } from './terminal';

export const FAIL_ON = ['drops', 'findings'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export interface RunFlags extends JobFlags {
  lesson?: string;
  format: 'table' | 'json' | 'csv';
  failOn?: FailOn[];
}

const PRINTERS = { table: printTables, json: printJson, csv: printCsv };

export async function run(file: string | undefined, all: RunFlags, terminal: Terminal): Promise<void> {
  const { lesson, format, failOn = [], ...flags } = all;
  if ([file, ...(flags.data ?? []).map((data) => data.file)].filter((name) => name === '-').length > 1) {
    throw new CommandError('error: standard input can be read only once', ExitCode.usage);
  }
  const { report, failures } = await runJob(await chosenJob(file, lesson, terminal), flags, terminal);
  await writeAll(terminal.stdout, inBatches(PRINTERS[format](report)));
  if (format === 'csv') await writeAll(terminal.stderr, printRemarks(report));
  const reasons = [...failures, ...unwanted(report, failOn)];
  if (reasons.length > 0) throw new CommandError(reasons.join('\n'));
}

async function chosenJob(file: string | undefined, lesson: string | undefined, terminal: Terminal): Promise<Job> {
  if (lesson === undefined && file !== undefined) return readJob(file, terminal);
  if (lesson !== undefined && file === undefined) {
    return { name: `lesson ${lesson}`, scenario: findLesson(lesson), notices: [] };
  }
  throw new CommandError('error: give one thing to run: a file, - for standard input, or --lesson ID', ExitCode.usage);
}

function* unwanted({ run, findings }: Report, failOn: FailOn[]): Generator<string> {
  if (failOn.includes('drops')) {
    const count = outputsOf(run).reduce((sum, output) => sum + droppedEntries(output).count, 0);
    if (count > 0) yield `--fail-on drops: the run has ${counted(count, 'dropped record')}.`;
  }
  if (failOn.includes('findings') && findings.length > 0) {
    yield `--fail-on findings: the run has ${[...new Set(findings.map(({ code }) => code))].join(', ')}.`;
  }
}
