import { runScenario } from '../engine/run-scenario';
import { findingsFor, type Finding } from '../explain/causes/findings';
import { differences, withNothingLate, type Side } from '../explain/compare';
import { outcomeOf, type Outcome } from '../explain/outcome';
import { delayCurve, type DelayCurve } from '../explain/profile/delay-curve';
import { smallestDelay } from '../explain/smallest-delay';
import { assumingByDefault, type Scenario } from '../scenario/scenario';
import type { Fates } from '../trace/fates';
import type { Trace } from '../trace/trace';
import { FaultError } from '../values/fault';
import { handOver } from './hand-over';
import { outputsOf } from './results';

/** Keeps the last run, since several panels ask about the same picture in turn. */
class OutcomeCache {
  private last?: { key: string; data: Scenario['data']; outcome: Outcome };

  async of(scenario: Scenario, name: string): Promise<Outcome> {
    const key = JSON.stringify([name, { ...scenario, data: undefined }]);
    if (this.last?.key !== key || this.last.data !== scenario.data) {
      // Frees the old run's memory before the new one needs it.
      this.last = undefined;
      this.last = { key, data: scenario.data, outcome: await runFor(scenario, name) };
    }
    return this.last.outcome;
  }
}

export const outcomes = new OutcomeCache();

/** Takes the last output if none has that name. */
async function runFor(scenario: Scenario, name: string): Promise<Outcome> {
  const run = await runScenario(scenario);
  const outputs = outputsOf(run);
  return outcomeOf(scenario, run, outputs.find((output) => output.name === name) ?? outputs[outputs.length - 1]);
}

export async function findings(scenario: Scenario, name: string): Promise<Finding[]> {
  return findingsFor(await outcomes.of(scenario, name), true);
}

export async function curve(scenario: Scenario, name: string, table: string, longest: number): Promise<DelayCurve> {
  return delayCurve(await outcomes.of(scenario, name), table, longest);
}

/** Null when no delay keeps the record. */
export async function delayThatKeeps(
  scenario: Scenario,
  name: string,
  table: string,
  record: number,
): Promise<number | null> {
  return (await smallestDelay(await outcomes.of(scenario, name), table, record))?.delay ?? null;
}

export type Comparison = { trace: Trace; fates: Fates; current: Side; baseline: Side } | { refusal: string };

export async function comparison(
  scenario: Scenario,
  name: string,
  against: Scenario | 'complete',
): Promise<Comparison> {
  const current = await outcomes.of(scenario, name);
  try {
    const baseline = await runFor(against === 'complete' ? withNothingLate(current) : assumingByDefault(against), name);
    return handOver({ trace: baseline.trace, fates: baseline.fates, ...differences(current, baseline) });
  } catch (error) {
    if (error instanceof FaultError) return { refusal: error.message };
    throw error;
  }
}
