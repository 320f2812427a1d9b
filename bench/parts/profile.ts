import { runScenario } from '../../src/engine/run-scenario';
import { findFindings, outcomesOf } from '../../src/explain/causes/findings';
import { kcatDump, PER_MINUTE, READINGS } from '../../src/explain/profile/dumps.test-support';
import { profilesOf } from '../../src/explain/profile/profile';
import type { Scenario } from '../../src/scenario/scenario';
import { ms, requireEqual, type Figure } from '../figures';
import { MILLION } from '../workload';

/** In CPU time, the collector's threads included. */
async function timed<T>(work: () => Promise<T>): Promise<[T, number]> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1000];
}

/** A plain run reads the dump and runs the job. Trial runs reuse the rows that it read. */
export async function* profile(): AsyncGenerator<Figure> {
  const scenario: Scenario = {
    version: 2,
    script: READINGS + PER_MINUTE,
    data: { t: { text: kcatDump('slow-clock', { records: MILLION, gap: 20 }) } },
    feeds: { t: { arrival: { mode: 'recorded' } } },
  };
  const [run, plain] = await timed(() => runScenario(scenario));
  const outcomes = outcomesOf(scenario, run);
  const [, findings] = await timed(() => findFindings(scenario, run, outcomes));
  const [[{ culprits }], profiling] = await timed(() => profilesOf(outcomes));
  const [, again] = await timed(() => runScenario(scenario));
  requireEqual(
    'The culprits',
    culprits.map(({ value }) => value),
    ['d17'],
  );
  yield {
    what: 'Run, findings and profile of a million records',
    from: `plain run ${ms(plain)} (${ms(again)} once read), findings ${ms(findings)}, profile ${ms(profiling)}`,
    value: (plain + findings + profiling) / plain,
    reach: { most: 3 },
  };
}
