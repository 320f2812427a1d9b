/** A job as the command line has it: read from files, changed by flags, and with its faults placed in those files. */
import { basename } from 'node:path';
import { reportAt, reportFault, sourcesOf, type Sources } from '../library/fault-report';
import { isNameFor } from '../library/options';
import { printable } from '../library/printable';
import { attemptRun, type Report, type Study } from '../library/report';
import type { RunOptions } from '../library/types';
import { DATA_EXTENSION, fileKind, scriptScenario } from '../scenario/file-kind';
import { ScenarioError, parseScenarioText, positionOfPath } from '../scenario/parse-scenario';
import type { AttachedData, Scenario } from '../scenario/scenario';
import { inputName, readInput } from './read-input';
import { CommandError, ExitCode, type Terminal } from './terminal';

/** What was asked for, before any flag has changed it. */
export interface Job {
  name: string;
  scenario: Scenario;
  /** The text of a scenario file. */
  json?: string;
  notices: string[];
}

export interface DataFile {
  table: string;
  file: string;
  /** Found beside a test's job, and not named by a flag. */
  isBeside?: boolean;
}

export interface JobFlags extends Omit<RunOptions, 'data' | 'feeds' | 'variables'> {
  var?: Record<string, string>;
  data?: DataFile[];
}

export interface RanJob {
  /** With the flags applied. */
  scenario: Scenario;
  report: Report;
  /** Why jobs stopped part way, each with its place. */
  failures: string[];
}

export async function readJob(file: string, terminal: Terminal): Promise<Job> {
  const name = inputName(file);
  if (DATA_EXTENSION.test(file) && !/\.json(?:\.gz|\.zip)?$/i.test(file)) {
    throw new CommandError(`error: ${name} is data. Run a script, and add --data TABLE=${name}`, ExitCode.usage);
  }
  const notices: string[] = [];
  const text = await readInput(file, terminal, notices);
  const isScenario = /\.json$/i.test(file) || /^\s*\{/.test(text) || fileKind(file, text) === 'scenario';
  if (!isScenario) return { name, scenario: scriptScenario(text), notices };
  try {
    return { name, scenario: parseScenarioText(text), json: text, notices };
  } catch (error) {
    if (!(error instanceof ScenarioError && error.position)) throw error;
    throw new CommandError(reportAt({ name, text }, error.position, error.message));
  }
}

/** Throws a CommandError if the job is refused. */
export async function runJob(
  job: Job,
  { data: files = [], var: variables, ...flags }: JobFlags,
  terminal: Terminal,
  study?: Study,
): Promise<RanJob> {
  const notices = [...job.notices];
  const data: [string, AttachedData][] = [];
  for (const { table, file } of files) {
    data.push([table, { name: basename(inputName(file)), text: await readInput(file, terminal, notices) }]);
  }
  const options = { ...flags, variables, data: Object.fromEntries(data) };
  const { scenario, report, faults } = await attemptRun(job.scenario, options, notices, study);
  const sources = sourcesInFiles(job, scenario, files);
  const failures = [...new Set(faults.map((fault) => reportFault(fault, sources)))];
  if (!report) throw new CommandError(failures.join('\n'));
  return { scenario, report, failures };
}

function sourcesInFiles({ name, json }: Job, scenario: Scenario, files: DataFile[]): Sources {
  const parts = sourcesOf(scenario, (field) => `${name} (${field})`);
  const fileFor = (table: string): DataFile | undefined =>
    files.find((data) => data.table === table) ?? files.find((data) => isNameFor(data.table, table));
  return {
    ...parts,
    script: json === undefined ? { ...parts.script, name } : parts.script,
    data(table) {
      const given = fileFor(table);
      return given ? { ...parts.data(table), name: inputName(given.file) } : parts.data(table);
    },
    atPath(path, message) {
      const given = path.startsWith('data.') ? fileFor(path.slice('data.'.length)) : undefined;
      // On a command line, removing a file would mean deleting it.
      const advised = (advice: string): string => message.replace(/remove the file\.$/, advice);
      if (given?.isBeside) return printable(`${given.file}: ${advised('rename the file.')}`);
      if (given) return printable(`--data ${given.table}: ${advised('change or remove this flag.')}`);
      if (json === undefined) return `${name}: ${printable(advised('remove this entry.'))}`;
      return reportAt({ name, text: json }, positionOfPath(json, path.split('.')), advised('remove this entry.'));
    },
  };
}
