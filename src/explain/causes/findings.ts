import { type Assumption, timingAssumptions } from '../../scenario/assumption';
import type { Scenario } from '../../scenario/scenario';
import type { Run } from '../../trace/run';
import { outcomeOf, type Outcome } from '../outcome';
import { findBacklog } from './backlog';
import { findEpochUnits } from './epoch-unit';
import type { Diagnosis, Finding } from './finding';
import { findLosses } from './losses';
import { findNullWatermark } from './null-watermark';
import { findStalls } from './stalls';
import { findTies } from './ties';
import { findTiming } from './timing';

export type { Finding } from './finding';

type Check = (outcome: Outcome) => Diagnosis[] | Promise<Diagnosis[]>;

/** Root causes come before their symptoms. Of an empty output, though, people first want to know what holds it. */
function checksFor({ trace, place }: Outcome): Check[] {
  const empty = trace.outputs[place.output].count === 0;
  const missingRows = empty ? [findStalls, findNullWatermark, findLosses] : [findNullWatermark, findLosses, findStalls];
  return [findEpochUnits, findBacklog, ...missingRows, findTiming, findTies];
}

function inWords({ kind, subject, line }: Assumption): string {
  const words: Partial<Record<Assumption['kind'], string>> = {
    samples: `the sample rows of ${subject}`,
    variable: `the value of ${subject}`,
    function: `the stand-in for ${subject}`,
    table: `the guessed DDL of ${subject}`,
    connector: `the behaviour of the ${subject} connector`,
  };
  return words[kind] ?? `line ${line}`;
}

function restingOn(finding: Finding, assumptions: Assumption[]): Finding {
  if (assumptions.length === 0) return finding;
  const noun = assumptions.length === 1 ? 'an assumption' : 'assumptions';
  const message = `${finding.message} This rests on ${noun}: ${assumptions.map(inWords).join(', ')}.`;
  return { ...finding, message, restsOn: assumptions.map(({ id }) => id) };
}

/** What is worth knowing about one output. With `proveFixes`, each fix is run, and offered only if it helped. */
export async function findingsFor(outcome: Outcome, proveFixes: boolean): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const check of checksFor(outcome)) {
    for (const { tryFix, ...finding } of await check(outcome)) {
      findings.push({ ...finding, fix: proveFixes ? await tryFix?.() : undefined });
    }
  }
  const assumptions = timingAssumptions(outcome.run.assumptions, outcome.place.job);
  return findings.map((finding) => restingOn(finding, assumptions));
}

/** Every output of the run, in script order. */
export function outcomesOf(scenario: Scenario, run: Run): Outcome[] {
  return run.jobs.flatMap(({ trace }, job) =>
    trace.outputs.map((_, output) => outcomeOf(scenario, run, { job, output })),
  );
}

/** The findings of every output, in script order, without fixes. */
export async function findFindings(
  scenario: Scenario,
  run: Run,
  outcomes = outcomesOf(scenario, run),
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const outcome of outcomes) findings.push(...(await findingsFor(outcome, false)));
  return findings;
}
