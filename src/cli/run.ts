import { droppedEntries, inBatches, outputsOf } from '../export/results';
import type { Report, Study } from '../library/report';
import { counted } from '../values/counts';
import { readJob, runJob, type Job, type JobFlags, type RanJob } from './job';
import { findLesson } from './lessons';
import { printCsv, printJson, printRemarks, printTables } from './print';
import { CommandError, ExitCode, writeAll, type Terminal } from './terminal';

export const FAIL_ON = ['drops', 'findings'] as const;
export type FailOn = (typeof FAIL_ON)[number];

/** The arguments that `run` and `profile` share. */
export interface ChoiceFlags extends JobFlags {
  lesson?: string;
  failOn?: FailOn[];
}

export interface RunFlags extends ChoiceFlags {
  format: 'table' | 'json' | 'csv';
}

const PRINTERS = { table: printTables, json: printJson, csv: printCsv };

export async function run(file: string | undefined, { format, ...flags }: RunFlags, terminal: Terminal): Promise<void> {
  const ran = await runChosen(file, flags, terminal);
  await writeAll(terminal.stdout, inBatches(PRINTERS[format](ran.report)));
  if (format === 'csv') await writeAll(terminal.stderr, printRemarks(ran.report));
  failIfUnwanted(ran, flags);
}

export async function runChosen(
  file: string | undefined,
  flags: ChoiceFlags,
  terminal: Terminal,
  study?: Study,
): Promise<RanJob & { name: string }> {
  if ([file, ...(flags.data ?? []).map((data) => data.file)].filter((name) => name === '-').length > 1) {
    throw new CommandError('error: standard input can be read only once', ExitCode.usage);
  }
  const job = await chosenJob(file, flags.lesson, terminal);
  return { ...(await runJob(job, flags, terminal, study)), name: job.name };
}

export function failIfUnwanted({ report, failures }: RanJob, { failOn = [] }: ChoiceFlags): void {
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
