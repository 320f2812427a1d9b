import { describe, expect, test } from 'vitest';
import { runScenario } from './run-scenario';

const script = `
  CREATE TABLE t (k STRING, at_ms INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
  INSERT INTO t VALUES ('a', 30, TIMESTAMP '2026-03-02 12:00:05'), ('b', 10, TIMESTAMP '2026-03-02 12:00:00'),
    ('a', 20, TIMESTAMP '2026-03-02 12:00:09');
  SELECT k FROM t;`;

/** Each record as `row@clock pPARTITION/OFFSET`, in the order read. */
async function reading(feed, more = {}) {
  const [job] = (await runScenario({ version: 1, script, feeds: { t: feed }, ...more })).jobs;
  const { records, steps } = job.trace;
  return [...records.step].map(
    (step, record) =>
      `${job.recordPlace(record).index}@${steps.clock[step]} p${records.partition[record]}/${records.offset[record]}`,
  );
}

test.each([
  [{}, ['0@0 p0/0', '1@0 p0/1', '2@0 p0/2']],
  [{ arrival: { mode: 'paced', gap: 7 } }, ['0@0 p0/0', '1@7 p0/1', '2@14 p0/2']],
  [{ arrival: { mode: 'explicit', times: [9, 4] } }, ['1@4 p0/0', '2@4 p0/1', '0@9 p0/2']],
  [{ arrival: { mode: 'column', column: 'at_ms' } }, ['1@10 p0/0', '2@20 p0/1', '0@30 p0/2']],
  [{ arrival: { mode: 'column', column: 'ts' } }, ['1@0 p0/0', '0@5000 p0/1', '2@9000 p0/2']],
  [{ arrival: { mode: 'live', maxLag: 0 } }, ['1@0 p0/0', '0@5000 p0/1', '2@9000 p0/2']],
  [{ partitions: 2 }, ['0@0 p0/0', '1@0 p1/0', '2@0 p0/1']],
  [{ placement: [2, 2, 0] }, ['0@0 p2/0', '1@0 p2/1', '2@0 p0/0']],
  [{ partitions: 2, pauses: [{ partition: 0, from: 0, until: 50 }] }, ['1@0 p1/0', '0@50 p0/0', '2@50 p0/1']],
  [{ partitions: 2, pauses: [{ partition: 0, from: 0 }] }, ['1@0 p1/0']],
])('%j', async (feed, expected) => {
  expect(await reading(feed)).toEqual(expected);
});

test('network lag comes from the seed', async () => {
  const live = { arrival: { mode: 'live', maxLag: 3000 } };
  expect(await reading(live, { seed: 4 })).toEqual(await reading(live, { seed: 4 }));
  expect(await reading(live, { seed: 5 })).not.toEqual(await reading(live, { seed: 4 }));
});

describe('a feed that cannot be followed names its place', () => {
  test.each([
    [{ partitions: 2, placement: [0, 5] }, 'placement', 'Row 2 of t is placed in partition 5'],
    [{ partitions: 9999 }, 'partitions', 'limit of 256'],
    [{ arrival: { mode: 'column', column: 'nope' } }, 'arrival', 'no column nope'],
    [{ arrival: { mode: 'column', column: 'k' } }, 'arrival', "Row 1 of t has 'a' in k"],
  ])('%j', async (feed, part, words) => {
    await expect(reading(feed)).rejects.toMatchObject({
      fault: { message: expect.stringContaining(words), place: { in: 'scenario', path: `feeds.t.${part}` } },
    });
  });
});

test('ticks that change nothing are not steps, however many there are', async () => {
  const year = { t: { arrival: { mode: 'paced', gap: 182 * 86_400_000 } } };
  const fine = `SET 'pipeline.auto-watermark-interval' = '1 ms'; ${script}`;
  const [{ trace }] = (await runScenario({ version: 1, script: fine, feeds: year })).jobs;
  expect([...trace.steps.clock.map((clock) => clock % 86_400_000)]).toEqual([0, 0, 1, 0, 0, 1]);
});

test('a job that feeds its own source is refused', async () => {
  await expect(runScenario({ version: 1, script: `${script} INSERT INTO t SELECT * FROM t;` })).rejects.toThrow(
    'feeds its own source through t',
  );
});

test('a horizon that the user sets stops a generator before its own end', async () => {
  const counted = `CREATE TABLE g (n INT) WITH ('connector' = 'datagen', 'rows-per-second' = '1', 'number-of-rows' = '900');
    SELECT * FROM g;`;
  const rowsFor = async (runFor) =>
    (await runScenario({ version: 1, script: counted, runFor })).jobs[0].outputRows[0].length;
  expect([await rowsFor(undefined), await rowsFor(5000), await rowsFor(1e7)]).toEqual([900, 5, 900]);
});
