import type { Scenario } from '../../scenario/scenario';
import type { Run } from '../../trace/run';
import { outcomeOf, type Outcome } from '../outcome';
import { findEpochUnits } from './epoch-unit';
import type { Finding, Suspicion } from './finding';
import { findLosses } from './losses';
import { findNullWatermark } from './null-watermark';
import { findStalls } from './stalls';
import { findTies } from './ties';
import { findTiming } from './timing';

export type { Finding } from './finding';

type Check = (outcome: Outcome) => Suspicion[] | Promise<Suspicion[]>;

/** Root causes come before their symptoms. Of an empty output, though, people first want to know what holds it. */
function checksFor({ trace, place }: Outcome): Check[] {
  const empty = trace.outputs[place.output].count === 0;
  const missingRows = empty ? [findStalls, findNullWatermark, findLosses] : [findNullWatermark, findLosses, findStalls];
  return [findEpochUnits, ...missingRows, findTiming, findTies];
}

/** What is worth knowing about one output. With `proveFixes`, each fix is run, and offered only if it helped. */
export async function findingsFor(outcome: Outcome, proveFixes: boolean): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const check of checksFor(outcome)) {
    for (const { tryFix, ...finding } of await check(outcome)) {
      findings.push({ ...finding, fix: proveFixes ? await tryFix?.() : undefined });
    }
  }
  return findings;
}

/** The findings of every output, in script order, without fixes. */
export async function findFindings(scenario: Scenario, run: Run): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [job, { trace }] of run.jobs.entries()) {
    for (const output of trace.outputs.keys()) {
      findings.push(...(await findingsFor(outcomeOf(scenario, run, { job, output }), false)));
    }
  }
  return findings;
}
