import { describe, expect, test } from 'vitest';
import { EVERY_OPERATOR } from '../../bench/queries';
import { csvOf, events, scenarioOf } from '../../bench/workload';
import { appliedRows } from '../trace/applied-rows';
import { lastStep } from '../trace/lookup';
import { runScenario } from './run-scenario';

describe('three subtasks behind each hash exchange give the table that one gives', () => {
  const data = { t: { text: csvOf(events(1500, { keys: 12, gap: 100 })) } };

  test.each(Object.entries(EVERY_OPERATOR))('%s', async (_, query) => {
    const endOf = async (parallelism) => {
      const job = (await runScenario(scenarioOf(query, data), { parallelism })).jobs.at(-1);
      return appliedRows(job, 0).map(String).sort();
    };
    const alone = await endOf(1);
    expect(alone.length).toBeGreaterThan(0);
    expect(await endOf(3)).toEqual(alone);
  });

  test('each subtask has its own keys, and fires in its turn', async () => {
    const keysOf = async (parallelism) => {
      const [job] = (await runScenario(scenarioOf(EVERY_OPERATOR.tumble, data), { parallelism })).jobs;
      return job.outputRows[0].column(0).slice(0, 5);
    };
    expect(await keysOf(3)).not.toEqual(await keysOf(1));
  });
});

describe('two runs in one process', () => {
  const counting = (step, rows, more = '') => ({
    version: 1,
    script: `CREATE TABLE t (n INT, ts AS TO_TIMESTAMP_LTZ(n, 3), WATERMARK FOR ts AS ts) WITH ('connector' = 'datagen',
      'fields.n.kind' = 'sequence', 'fields.n.start' = '1', 'fields.n.end' = '${rows}'); CREATE TABLE o (total INT);`,
    process: {
      table: 't',
      output: 'o',
      source: `let total = 0; const keyBy = () => 0;
        function processElement(event, ctx, out) {
          ctx.valueState('total').update((total += ${step})); out.collect({ total }); ${more} }`,
    },
  });
  const stateAtEnd = (job) => job.snapshotAt(lastStep(job.trace))[1].state;

  test('one is run again in the middle of the other, and neither notices', async () => {
    const [small] = (await runScenario(counting(100, 3))).jobs;
    const seen = [];
    const [large] = (await runScenario(counting(1, 2500), { onProgress: () => seen.push(stateAtEnd(small)) })).jobs;
    expect(seen.length).toBeGreaterThan(1);
    for (const state of seen) expect(state).toEqual([{ key: '0', text: 'total: 300' }]);
    expect([large.failure, large.outputRows[0].cell(2499, 0)]).toEqual([undefined, 2500]);
  });

  test("one that fills its sandbox's memory takes none from the other", async () => {
    const hoard = 'globalThis.kept = []; for (;;) kept.push(new Array(1e5).fill(1));';
    const runs = await Promise.all(
      [counting(1, 3, hoard), counting(2, 3, 'new Array(1e6).fill(1);')].map((each) => runScenario(each)),
    );
    const [full, other] = runs.map(({ jobs }) => jobs[0]);
    expect(full.failure.message).toContain('64 MB');
    expect([other.failure, stateAtEnd(other)]).toEqual([undefined, [{ key: '0', text: 'total: 6' }]]);
    expect(full.snapshotAt(0)[1].state).toEqual([]);
  });
});
