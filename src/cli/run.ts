import { basename } from 'node:path';
import { runScenario } from '../engine/run-scenario';
import { findFindings } from '../explain/causes/findings';
import { inBatches } from '../export/results';
import { loadRegexEngineFor } from '../expressions/regex-engine';
import { attachData } from '../scenario/attach';
import { applyControls, readControls } from '../scenario/controls';
import { fileKind, scriptScenario } from '../scenario/file-kind';
import { ScenarioError, parseScenarioText, positionOfPath } from '../scenario/parse-scenario';
import { positionAt } from '../scenario/position';
import type { Scenario } from '../scenario/scenario';
import { FaultError, type Fault } from '../values/fault';
import { reportAt, reportFault, type Source } from './fault-report';
import { findLesson } from './lessons';
import { printCsv, printJson, printRemarks, printTables, type Report } from './print';
import { inputName, readInput } from './read-input';
import { CommandError, ExitCode, printable, writeAll, type Terminal } from './terminal';

export interface RunOptions {
  lesson?: string;
  delay?: number;
  emit?: 'on-event' | 'on-periodic';
  bounded?: boolean;
  data?: { table: string; file: string }[];
  runFor?: number;
  seed?: number;
  format: 'table' | 'json' | 'csv';
}

/** What was asked for, before any flag has changed it. */
interface Input {
  name: string;
  scenario: Scenario;
  /** The text of a scenario file. */
  json?: string;
}

const NO_WATERMARK = 'No table has a watermark, so --delay, --emit and --bounded have nothing to set.';
const PRINTERS = { table: printTables, json: printJson, csv: printCsv };

export async function run(file: string | undefined, options: RunOptions, terminal: Terminal): Promise<void> {
  if ([file, ...(options.data ?? []).map((data) => data.file)].filter((name) => name === '-').length > 1) {
    throw new CommandError('error: standard input can be read only once', ExitCode.usage);
  }
  const notices: string[] = [];
  const input = await readScenario(file, options.lesson, terminal, notices);
  let { scenario } = input;
  for (const { table, file: path } of options.data ?? []) {
    const text = await readInput(path, terminal, notices);
    scenario = attachData(scenario, table, { name: basename(inputName(path)), text });
  }
  const { delay, emit, bounded, runFor = scenario.runFor, seed = scenario.seed } = options;
  scenario = { ...scenario, runFor, seed };

  const explain = (fault: Fault): string => describeFault(fault, input, scenario, options);
  let report: Report;
  try {
    await loadRegexEngineFor(scenario.script);
    if (delay !== undefined || emit !== undefined || bounded) {
      if (readControls(scenario).tables.length === 0) notices.push(NO_WATERMARK);
      scenario = applyControls(scenario, { delay, emit, bounded });
    }
    const done = await runScenario(scenario);
    for (const { message, span } of done.notices) {
      notices.push(span ? `Line ${positionAt(scenario.script, span.start).line}: ${message}` : message);
    }
    report = { run: done, notices, findings: await findFindings(scenario, done) };
  } catch (error) {
    throw error instanceof FaultError ? new CommandError(explain(error.fault)) : error;
  }
  await writeAll(terminal.stdout, inBatches(PRINTERS[options.format](report)));
  if (options.format === 'csv') await writeAll(terminal.stderr, printRemarks(report));
  const failures = report.run.jobs.flatMap(({ failure }) => (failure ? [explain(failure)] : []));
  if (failures.length > 0) throw new CommandError([...new Set(failures)].join('\n'));
}

async function readScenario(
  file: string | undefined,
  lesson: string | undefined,
  terminal: Terminal,
  notices: string[],
): Promise<Input> {
  if (lesson !== undefined && file === undefined) {
    return { name: `lesson ${lesson}`, scenario: findLesson(lesson) };
  }
  if (lesson !== undefined || file === undefined) {
    throw new CommandError(
      'error: give one thing to run: a file, - for standard input, or --lesson ID',
      ExitCode.usage,
    );
  }
  const name = inputName(file);
  if (/\.(?:csv|tsv|jsonl|ndjson)$/i.test(file)) {
    throw new CommandError(`error: ${name} is data. Run a script, and add --data TABLE=${name}`, ExitCode.usage);
  }
  const text = await readInput(file, terminal, notices);
  const isScenario = /\.json$/i.test(file) || /^\s*\{/.test(text) || fileKind(file, text) === 'scenario';
  if (!isScenario) return { name, scenario: scriptScenario(text) };
  try {
    return { name, scenario: parseScenarioText(text), json: text };
  } catch (error) {
    if (!(error instanceof ScenarioError && error.position)) throw error;
    throw new CommandError(reportAt({ name, text }, error.position, error.message));
  }
}

function describeFault(fault: Fault, input: Input, scenario: Scenario, options: RunOptions): string {
  const { name, json } = input;
  const part = (label: string, text = ''): Source => ({ name: `${name} (${label})`, text });
  const flagFor = (table: string): { file: string } | undefined => options.data?.find((data) => data.table === table);
  return reportFault(fault, {
    script: json === undefined ? { name, text: scenario.script } : part('script', scenario.script),
    process: part('process', scenario.process?.source),
    data(table) {
      const [flag, text] = [flagFor(table), scenario.data?.[table]?.text ?? ''];
      return flag ? { name: inputName(flag.file), text } : part(`data.${table}`, text);
    },
    atPath(path, message) {
      const table = path.replace(/^data\./, '');
      const flagged = table !== path && flagFor(table);
      // On a command line, removing a file would mean deleting it.
      const advised = message.replace(
        /remove the file\.$/,
        flagged ? 'change or remove this flag.' : 'remove this entry.',
      );
      if (flagged) return `--data ${table}: ${printable(advised)}`;
      if (json === undefined) return `${name}: ${printable(advised)}`;
      return reportAt({ name, text: json }, positionOfPath(json, path.split('.')), advised);
    },
  });
}
