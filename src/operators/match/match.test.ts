import { expect, test } from 'vitest';
import { runScenario } from '../../engine/run-scenario';
import { NEVER, NO_ORIGIN } from '../../trace/trace';
import { DiscardReason, DropReason } from '../../trace/vocabulary';

/** Each row is "value@second". The watermark is the latest time, after every row. */
async function play(rows: string, clauses: string) {
  const values = rows.split(' ').map((row) => {
    const [value, second] = row.split('@');
    return `(${value}, TIMESTAMP '1970-01-01 00:00:${second.padStart(2, '0')}')`;
  });
  const script = `
    CREATE TABLE t (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
      WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
    INSERT INTO t VALUES ${values.join(', ')};
    SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES FIRST(v) AS first_v, LAST(v) AS last_v ${clauses});`;
  const [job] = (await runScenario({ version: 1, script })).jobs;
  const { trace } = job;
  const each = (table, read) => Array.from({ length: table.count }, (_, index) => read(table, index));
  const records = (origin) =>
    origin > NO_ORIGIN ? [origin] : [trace.links.first[-2 - origin], trace.links.second[-2 - origin]].flatMap(records);
  return {
    rows: [...job.outputRows[0]],
    origins: each(trace.outputs[0], ({ origin }, index) => records(origin[index])),
    stillHeld: each(trace.holds, ({ origin, endStep }, index) =>
      endStep[index] === NEVER ? [origin[index]] : [],
    ).flat(),
    discards: each(trace.discards, ({ origin, reason }, index) => [origin[index], reason[index]]),
    drops: each(trace.drops, ({ origin, reason, bound }, index) => [origin[index], reason[index], bound[index]]),
    finalState: () => job.snapshotAt(trace.steps.count - 1).flatMap(({ state }) => state.map(({ text }) => text)),
  };
}

const RISE = 'PATTERN (A B+ C) DEFINE A AS v = 1, B AS v > 1, C AS v = 0';

test('a match comes from exactly its rows, and every other row is let go or still held', async () => {
  const run = await play('7@1 1@2 2@3 3@4 0@5 1@6 5@7', RISE);
  expect(run.rows).toEqual([[1, 0]]);
  expect(run.origins).toEqual([[1, 2, 3, 4]]);
  expect(run.discards).toEqual([[0, DiscardReason.unmatched]]);
  expect(run.stillHeld).toEqual([5, 6]);
  expect(run.finalState()).toEqual(['a partial match, with rows for A 1, B 1']);
});

test('a row that two matches share is in both', async () => {
  const run = await play('1@1 2@2 3@3', 'PATTERN (A B) DEFINE B AS B.v > A.v');
  expect(run.origins).toEqual([
    [0, 1],
    [1, 2],
  ]);
  expect(run.discards).toEqual([]);
});

test('a row at the watermark is dropped', async () => {
  const run = await play('1@1 2@2 0@2', RISE);
  expect(run.rows).toEqual([]);
  expect(run.drops).toEqual([[2, DropReason.atOrBehindWatermark, 2000]]);
});

test.each([
  ['3', [], [0, 1, 2]],
  ['3.001', [[1, 0]], []],
])('WITHIN %s seconds, for a match that takes 3', async (limit, rows, discarded) => {
  const run = await play('1@1 2@2 0@4', RISE.replace('DEFINE', `WITHIN INTERVAL '${limit}' SECOND DEFINE`));
  expect(run.rows).toEqual(rows);
  expect(run.discards.map(([record]) => record)).toEqual(discarded);
});

test('partial matches that overlap each have their own aggregate', async () => {
  const clauses = 'PATTERN (A B+ C) DEFINE B AS SUM(B.v) <= 6, C AS SUM(B.v) = 6';
  const run = await play('9@1 1@2 2@3 3@4 3@5 2@6 1@7 9@8', clauses);
  expect(run.rows).toEqual([
    [9, 3],
    [2, 2],
    [3, 9],
  ]);
});

test("a condition sees an earlier variable's rows as its own partial match divides them", async () => {
  const run = await play('1@1 1@2 1@3 1@4 2@5', 'PATTERN (A+? B+? C) DEFINE C AS C.v = 2 AND SUM(A.v) = 2');
  expect(run.rows).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test('a pattern with too many readings stops at the limit', async () => {
  const rows = Array.from({ length: 40 }, (_, index) => `1@${index + 1}`).join(' ');
  const run = play(rows, 'PATTERN (A+? B+? C+? D+? E+? F+? G) DEFINE G AS v = 0');
  await expect(run).rejects.toMatchObject({
    fault: { kind: 'limit', message: expect.stringContaining('partial matches') },
  });
});
