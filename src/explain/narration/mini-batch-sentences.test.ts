import { expect, test } from 'vitest';
import { runScenario } from '../../engine/run-scenario';
import { computeFates } from '../../trace/fates';
import { findFindings } from '../causes/findings';
import { plainText } from '../phrases';
import { describeStep } from './sentences';

const MINI_BATCH = `SET 'table.exec.mini-batch.enabled' = 'true'; SET 'table.exec.mini-batch.size' = '100';
  SET 'table.exec.mini-batch.allow-latency' = '10 s';`;
const WINDOW = `SELECT COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '2' SECOND) GROUP BY window_start, window_end`;

async function told(settings, query, options = '') {
  const script = `${settings}
    CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
      WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event'${options});
    INSERT INTO t VALUES ('a', TIMESTAMP '2024-01-01 12:00:01'), ('a', TIMESTAMP '2024-01-01 12:00:05');
    ${query};`;
  const scenario = { version: 2, script };
  const run = await runScenario(scenario);
  const [job] = run.jobs;
  const fates = computeFates(job.trace, 0);
  const steps = Array.from({ length: job.trace.steps.count }, (_, step) => describeStep(job, fates, step));
  return {
    sentences: steps.map(({ lead, rest }) => `${lead} ${plainText(rest)}`),
    notices: run.program.notices.map(({ message }) => message),
    findings: (await findFindings(scenario, run)).map(({ message }) => message),
  };
}

test('a watermark that mini-batch holds back says when the next goes on, and so does the finding', async () => {
  const { sentences, findings } = await told(MINI_BATCH, WINDOW);
  expect(sentences[1]).not.toContain('Mini-batch');
  expect(sentences[2]).toMatch(/Mini-batch holds it back.*the next from 12:00:09.999/);
  expect(findings).toEqual([expect.stringContaining('mini-batch lets none through before 12:00:09.999')]);
});

test('an update says that it waits for its mini-batch, and comes when that ends', async () => {
  const { sentences } = await told(MINI_BATCH, 'SELECT k, COUNT(*) FROM t GROUP BY k');
  expect(sentences[1]).toContain('collects it for a mini-batch, which ends every 10 s by the wall clock');
  expect(sentences[3]).toContain('A mini-batch ends, and the GROUP BY works on 2 rows. The output gains (a, 2).');
});

test('rows that are left in a mini-batch are named at the end', async () => {
  const latest = 'SELECT k FROM t QUALIFY ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) = 1';
  expect((await told(MINI_BATCH, latest)).sentences.at(-1)).toContain('is left with 1 row in a mini-batch');
});

test.for([
  ['', 'SELECT * FROM t ORDER BY ts', 'watermarks from the wall clock'],
  ["SET 'execution.checkpointing.interval' = '1 s';", 'SELECT DISTINCT k FROM t', 'takes no checkpoints'],
  ["SET 'table.optimizer.distinct-agg.split.enabled' = 'true';", 'SELECT COUNT(DISTINCT k) FROM t', 'does not split'],
  ['', 'SELECT l.k FROM t l LEFT JOIN LATERAL (SELECT ts FROM t WHERE t.k = l.k) r ON TRUE', 'NULL key'],
])('under mini-batch %s %s has a notice', async ([settings, query, words]) => {
  expect((await told(MINI_BATCH + settings, query)).notices).toEqual([expect.stringContaining(words)]);
});

test('batch mode says that nothing is late', async () => {
  const bounded = ", 'scan.bounded.mode' = 'latest-offset'";
  const { sentences, notices, findings } = await told("SET 'execution.runtime-mode' = 'batch';", WINDOW, bounded);
  expect(sentences.at(-1)).toMatch(/In batch mode nothing is late.*fires 2 windows/);
  expect([notices, findings]).toEqual([[expect.stringContaining('no row is late')], []]);
});
