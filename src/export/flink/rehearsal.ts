import { runScenario } from '../../engine/run-scenario';
import type { AttachedData, Scenario } from '../../scenario/scenario';
import type { Run } from '../../trace/run';
import { outputsOf, resultRows } from '../results';
import { rowJson, type StoredRows } from './stored-rows';

/** Each output's rows as Flink prints them, sorted, since equal timers may fire in another order there. */
export type Outcome = { name: string; rows: string[] }[];

export function outcomeOf(run: Run): Outcome {
  return outputsOf(run).map((shown) => ({
    name: shown.job.trace.outputs[shown.output].name,
    rows: Array.from(resultRows(shown), (cells) => JSON.stringify(cells)).sort(),
  }));
}

/** The names of the outputs whose rows differ. */
export function differences(one: Outcome, other: Outcome): string[] {
  const isSame = ({ rows }: Outcome[number], index: number): boolean =>
    rows.length === other[index]?.rows.length && rows.every((row, at) => row === other[index].rows[at]);
  return one.filter((output, index) => !isSame(output, index)).map(({ name }) => name);
}

/**
 * Runs the exported statements on our own engine, at the two ends of what a cluster's timing can be: every row read
 * before the first periodic watermark, and a watermark between any two rows.
 */
export async function rehearse(
  scenario: Scenario,
  script: string,
  tables: [name: string, stored: StoredRows][],
  interval: number,
): Promise<{ burst: Outcome; trickle: Outcome }> {
  const { seed, startTime, runFor } = scenario;
  const data = Object.fromEntries(tables.map(([name, stored]) => [name, asKcatDump(stored)]));
  const runWith = async (gap: number): Promise<Outcome> => {
    const feeds = Object.fromEntries(tables.map(([name]) => [name, { arrival: { mode: 'paced', gap } } as const]));
    return outcomeOf(await runScenario({ version: scenario.version, script, data, feeds, seed, startTime, runFor }));
  };
  return { burst: await runWith(0), trickle: await runWith(2 * interval + 1) };
}

function asKcatDump({ rows, fields, timestamps }: StoredRows): AttachedData {
  const messages = rows.map(
    (row, offset) =>
      `{"topic":"","partition":0,"offset":${offset},"ts":${timestamps[offset]},"payload":${rowJson(row, fields)}}`,
  );
  return { text: messages.join('\n') };
}
