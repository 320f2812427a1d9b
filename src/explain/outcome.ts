import { applyControls, type ControlChange } from '../controls/controls';
import { runScenario, type RunOptions } from '../engine/run-scenario';
import { type EngineNode, nodesOf } from '../runtime/engine-plan';
import type { Scenario } from '../scenario/scenario';
import { appliedRows } from '../trace/applied-rows';
import { computeFates, type Fates } from '../trace/fates';
import type { JobRun, Run } from '../trace/run';
import type { Trace } from '../trace/trace';
import { Fate } from '../trace/vocabulary';
import { FaultError } from '../values/fault';
import { keyOf } from '../values/key';
import type { Row } from '../values/value';

/** An output by its place, which edits to options and rows leave as it is. */
export interface OutputPlace {
  job: number;
  output: number;
}

/** One output of one run. */
export interface Outcome {
  scenario: Scenario;
  run: Run;
  place: OutputPlace;
  job: JobRun;
  trace: Trace;
  fates: Fates;
}

export function outcomeOf(scenario: Scenario, run: Run, place: OutputPlace): Outcome {
  const job = run.jobs[place.job];
  let fates: Fates | undefined;
  return {
    scenario,
    run,
    place,
    job,
    trace: job.trace,
    // Most trial runs are asked only whether they dropped anything.
    get fates() {
      return (fates ??= computeFates(job.trace, place.output));
    },
  };
}

/** The same output of another real run; undefined if the changed scenario is refused. */
export async function rerun(
  { scenario, place }: Pick<Outcome, 'scenario' | 'place'>,
  change: (scenario: Scenario) => Scenario | Promise<Scenario>,
  options?: RunOptions,
): Promise<Outcome | undefined> {
  try {
    const changed = await change(scenario);
    return outcomeOf(changed, await runScenario(changed, options), place);
  } catch (error) {
    if (error instanceof FaultError) return undefined;
    throw error;
  }
}

export function rerunWith(outcome: Outcome, change: ControlChange, table?: string): Promise<Outcome | undefined> {
  const horizon = outcome.run.horizon;
  return rerun(outcome, (scenario) => applyControls(scenario, { horizon, ...change }, table));
}

/** The records that were dropped or missed something, of one table or of all. */
export function lostRecords(outcome: Outcome, table?: string): number[] {
  const lost: number[] = [];
  if (outcome.trace.drops.count === 0) return lost;
  const { trace, fates } = outcome;
  const counts = trace.sources.map((source) => table === undefined || source.table === table);
  for (let record = 0; record < trace.records.count; record++) {
    const fate = fates.fate[record];
    if ((fate === Fate.dropped || fate === Fate.missedSome) && counts[trace.records.source[record]]) lost.push(record);
  }
  return lost;
}

/** The job's plan nodes, by operator; none for a process job. */
export function planNodesOf({ run, place }: Outcome): EngineNode[] {
  const job = run.program.jobs.at(place.job);
  return job ? nodesOf(job) : [];
}

export function resultOf({ job, place }: Outcome): Row[] {
  return appliedRows(job, place.output);
}

/** The indexes of the rows that the other list lacks, counting repeats. */
export function rowsMissingFrom(others: Row[], rows: Row[]): number[] {
  const spare = new Map<unknown, number>();
  for (const key of others.map(keyOf)) spare.set(key, (spare.get(key) ?? 0) + 1);
  return rows.flatMap((row, index) => {
    const key = keyOf(row);
    const left = spare.get(key) ?? 0;
    spare.set(key, left - 1);
    return left > 0 ? [] : [index];
  });
}

export function sameRows(first: Row[], second: Row[]): boolean {
  return first.length === second.length && rowsMissingFrom(first, second).length === 0;
}
