import { runScenario } from '../engine/run-scenario';
import { findingsFor, type Finding } from '../explain/causes/findings';
import { differences, withNothingLate, type Side } from '../explain/compare';
import { outcomeOf, type Outcome } from '../explain/outcome';
import { delayCurve, type DelayCurve } from '../explain/profile/delay-curve';
import { smallestDelay } from '../explain/smallest-delay';
import type { Scenario } from '../scenario/scenario';
import type { Fates } from '../trace/fates';
import type { Trace } from '../trace/trace';
import { FaultError } from '../values/fault';
import { handOver } from './hand-over';
import { outputsOf } from './results';

/** Several panels ask about the same picture in turn. */
let last: { key: string; data: Scenario['data']; outcome: Outcome } | undefined;

async function outcomeNamed(scenario: Scenario, name: string): Promise<Outcome> {
  const key = JSON.stringify([name, { ...scenario, data: undefined }]);
  if (last?.key !== key || last.data !== scenario.data) {
    last = undefined;
    last = { key, data: scenario.data, outcome: await runFor(scenario, name) };
  }
  return last.outcome;
}

/** An output that the scenario lacks is stood in for by its last. */
async function runFor(scenario: Scenario, name: string): Promise<Outcome> {
  const run = await runScenario(scenario);
  const outputs = outputsOf(run);
  return outcomeOf(scenario, run, outputs.find((output) => output.name === name) ?? outputs[outputs.length - 1]);
}

export async function findings(scenario: Scenario, name: string): Promise<Finding[]> {
  return findingsFor(await outcomeNamed(scenario, name), true);
}

export async function curve(scenario: Scenario, name: string, table: string, longest: number): Promise<DelayCurve> {
  return delayCurve(await outcomeNamed(scenario, name), table, longest);
}

/** Null when no delay keeps the record. */
export async function delayThatKeeps(
  scenario: Scenario,
  name: string,
  table: string,
  record: number,
): Promise<number | null> {
  return (await smallestDelay(await outcomeNamed(scenario, name), table, record))?.delay ?? null;
}

export type Comparison = { trace: Trace; fates: Fates; current: Side; baseline: Side } | { refusal: string };

export async function comparison(
  scenario: Scenario,
  name: string,
  against: Scenario | 'complete',
): Promise<Comparison> {
  const current = await outcomeNamed(scenario, name);
  try {
    const baseline = await runFor(against === 'complete' ? withNothingLate(current) : against, name);
    return handOver({ trace: baseline.trace, fates: baseline.fates, ...differences(current, baseline) });
  } catch (error) {
    if (error instanceof FaultError) return { refusal: error.message };
    throw error;
  }
}
