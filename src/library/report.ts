/** One run with its findings, as the library, the command line and the page's test export all make it. */
import { faultsOf } from '../assume/analyse-scenario';
import { overridesIn } from '../controls/overrides';
import { runScenario } from '../engine/run-scenario';
import { backlogLoss, type BacklogLoss } from '../explain/backlog';
import { findFindings, outcomesOf } from '../explain/causes/findings';
import type { Outcome } from '../explain/outcome';
import { droppedEntries, outputsOf, streamedOutput, type StreamedOutput } from '../export/results';
import { positionAt } from '../scenario/position';
import type { Scenario } from '../scenario/scenario';
import type { Run } from '../trace/run';
import { formatDuration } from '../values/duration';
import { FaultError, type Fault } from '../values/fault';
import { withControls, withFullTableNames, withInputs } from './options';
import type { Assumption, DroppedRecord, Finding, RunOptions, RunResult } from './types';

export interface Report {
  run: Run;
  findings: Finding[];
  notices: string[];
  /** By output, in script order. */
  backlogLosses: (BacklogLoss | undefined)[];
}

export interface Attempt {
  /** With the options applied, as far as they could be. The faults' places are in this. */
  scenario: Scenario;
  /** Absent if the job was refused. */
  report?: Report;
  /** Why it was refused, or why its jobs stopped part way. */
  faults: Fault[];
}

/** The first fault that assuming gets past says so. */
function withAdvice(faults: Fault[]): Fault[] {
  const first = faults.find(({ assumable }) => assumable);
  const advice = 'With --assume, Tidemark assumes what the script lacks, and lists it.';
  return faults.map((fault) => (fault === first ? { ...fault, message: `${fault.message} ${advice}` } : fault));
}

function assumptionsOf({ assumptions, jobs }: Run): Assumption[] {
  return assumptions.map(({ id, kind, message, line, affectsTiming, value, standIn }) => {
    const columns = standIn?.columns.map(({ job, output, column }) => ({
      output: jobs[job].trace.outputs[output].name,
      column,
    }));
    return {
      id,
      kind,
      message,
      line,
      affectsTiming,
      ...(value !== undefined && { value }),
      ...(columns && { columns }),
    };
  });
}

/** For a caller that wants more of a run than its report. */
export interface Study {
  /** Changes the scenario once the options are applied. */
  prepare(scenario: Scenario): Scenario;
  /** Gets the outcomes that the findings were made from, and so shares their trial runs. */
  examine(outcomes: Outcome[]): Promise<void>;
}

export async function attemptRun(
  given: Scenario,
  options: RunOptions = {},
  earlier: string[] = [],
  study?: Study,
): Promise<Attempt> {
  const notices = [...earlier];
  let scenario = given;
  try {
    scenario = withInputs(scenario, await withFullTableNames(scenario, options));
    scenario = await withControls(scenario, options, notices);
    scenario = study?.prepare(scenario) ?? scenario;
    const run = await runScenario(scenario);
    for (const { message, span } of [...run.notices, ...overridesIn(scenario)]) {
      notices.push(span ? `Line ${positionAt(scenario.script, span.start).line}: ${message}` : message);
    }
    if (run.horizon !== undefined) {
      notices.push(`Generators were stopped after ${formatDuration(run.horizon)}; --run-for changes that.`);
    }
    const outcomes = outcomesOf(scenario, run);
    const findings = (await findFindings(scenario, run, outcomes)).map(({ code, message, restsOn }) => ({
      code,
      message,
      ...(restsOn && { restsOn }),
    }));
    const backlogLosses = await Promise.all(outcomes.map(backlogLoss));
    await study?.examine(outcomes);
    return {
      scenario,
      report: { run, findings, notices, backlogLosses },
      faults: run.jobs.flatMap(({ failure }) => failure ?? []),
    };
  } catch (error) {
    if (error instanceof FaultError) return { scenario, faults: withAdvice(faultsOf(error.fault)) };
    throw error;
  }
}

export interface StreamedResult extends Omit<RunResult, 'outputs' | 'dropped'> {
  outputs: StreamedOutput[];
  dropped: Iterable<DroppedRecord>;
}

/** The result, with its long lists made as they are read: the command prints millions of rows without holding them. */
export function streamedResult({ run, findings, notices }: Report): StreamedResult {
  const outputs = outputsOf(run);
  function* dropped(): Generator<DroppedRecord> {
    for (const output of outputs) yield* droppedEntries(output);
  }
  return {
    outputs: outputs.map(streamedOutput),
    dropped: dropped(),
    findings,
    notices,
    assumptions: assumptionsOf(run),
  };
}

export function resultOf(report: Report): RunResult {
  const result = streamedResult(report);
  const outputs = result.outputs.map((output) => ({
    ...output,
    changelog: [...output.changelog],
    rows: [...output.rows],
  }));
  return { ...result, outputs, dropped: [...result.dropped] };
}
