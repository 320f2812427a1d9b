import { runScenario } from '../engine/run-scenario';
import type { Feed, Scenario } from '../scenario/scenario';
import { describeStep } from './narration/sentences';
import { outcomeOf, type Outcome } from './outcome';
import { sentenceText } from './phrases';

export const ON_EVENT = ", 'scan.watermark.emit.strategy' = 'on-event'";
export const BOUNDED = ", 'scan.bounded.mode' = 'latest-offset'";

/** For tests: a table `(k, v, ts)` with a row for each time of 2026-03-02, written `12:00:05` or `b 12:00:05`. */
export function table(name: string, times: string[], options = '', delaySeconds = 0): string {
  const rows = times.map((text, index) => {
    const [time, key = 'a'] = text.split(' ').reverse();
    return `('${key}', ${index}, TIMESTAMP '${time.includes('T') ? time.replace('T', ' ') : `2026-03-02 ${time}`}')`;
  });
  return `CREATE TABLE ${name} (k STRING, v INT, ts TIMESTAMP(3),
    WATERMARK FOR ts AS ts - INTERVAL '${delaySeconds}' SECOND) WITH ('connector' = 'kafka'${options});
    ${rows.length > 0 ? `INSERT INTO ${name} VALUES ${rows.join(', ')};` : ''}\n`;
}

function windowed(call: string): string {
  return `SELECT window_start, COUNT(*) AS n FROM ${call} GROUP BY window_start, window_end;`;
}

export const QUERIES = {
  tumble: windowed("TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE)"),
  hop: windowed("HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE, INTERVAL '3' MINUTE)"),
  session: windowed("SESSION(TABLE t, DESCRIPTOR(ts), INTERVAL '30' SECOND)"),
  sort: 'SELECT v, ts FROM t ORDER BY ts;',
  lag: 'SELECT v, LAG(v) OVER (PARTITION BY k ORDER BY ts) FROM t;',
};

/** The script's last output. */
export async function outcomeFor(script: string | Scenario, feeds?: Record<string, Feed>): Promise<Outcome> {
  const scenario: Scenario = typeof script === 'string' ? { version: 1, script, feeds } : script;
  const run = await runScenario(scenario);
  const job = run.jobs.length - 1;
  return outcomeOf(scenario, run, { job, output: run.jobs[job].trace.outputs.length - 1 });
}

/** The sentence of each step, from step 1. */
export async function story(script: string, feeds?: Record<string, Feed>): Promise<string[]> {
  const { job, fates, trace } = await outcomeFor(script, feeds);
  return Array.from({ length: trace.steps.count - 1 }, (_, step) => sentenceText(describeStep(job, fates, step + 1)));
}
