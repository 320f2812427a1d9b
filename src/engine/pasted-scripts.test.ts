import { expect, test } from 'vitest';
import { runScenario } from './run-scenario';

async function run(script, rest = {}) {
  const { jobs, notices } = await runScenario({ version: 1, script, ...rest });
  return { rows: [...jobs.at(-1).outputRows[0]], notices: notices.map(({ message }) => message) };
}

const VISITS = `CREATE TABLE visits (ts TIMESTAMP(3), seen AS PROCTIME(), WATERMARK FOR ts AS ts - INTERVAL '15' SECOND)
  WITH ('connector' = 'faker', 'fields.ts.expression' = '#{date.past ''15'',''SECONDS''}', 'fields.seen.expression' = '-');`;

test('a generator with no rate is slowed until a whole window fires, and says so', async () => {
  const { rows, notices } = await run(`${VISITS} SELECT COUNT(*) FROM visits GROUP BY TUMBLE(ts, INTERVAL '1' MINUTE)`);
  expect(rows).toHaveLength(2);
  expect(notices).toEqual([expect.stringContaining('Flink would make 10,000. Tidemark makes 5,')]);
});

test("under a horizon that the user sets, it has Flink's rate", async () => {
  const { rows, notices } = await run(`${VISITS} SELECT ts FROM visits`, { runFor: 100 });
  expect([rows.length, notices]).toEqual([1000, []]);
});

test('a table that nothing fills gets a notice, unless a job writes it or nothing reads it', async () => {
  const { notices } = await run(`CREATE TABLE a (n INT); CREATE TABLE b (n INT); CREATE TABLE c (n INT);
    INSERT INTO b SELECT * FROM a; SELECT * FROM b`);
  expect(notices).toEqual([expect.stringMatching(/^a has no rows/)]);
});

test('the example customers and products are versioned tables for the orders', async () => {
  const { rows } = await run(
    `USE CATALOG examples; SELECT c.email, p.name FROM orders o
    JOIN customers FOR SYSTEM_TIME AS OF o.$rowtime c ON o.customer_id = c.customer_id
    JOIN products FOR SYSTEM_TIME AS OF o.$rowtime p ON o.product_id = p.product_id`,
    { runFor: 10_000 },
  );
  expect(rows.length).toBeGreaterThan(50);
  for (const row of rows) expect(row).toEqual([expect.stringContaining('@'), expect.stringMatching(/^\S+ \S+/)]);
});

test('the example clicks keep to their ranges', async () => {
  const { rows } = await run('SELECT user_id, view_time, url FROM examples.marketplace.clicks', { runFor: 1000 });
  const fits = ([user, time, url]) =>
    user >= 3000 && user <= 5000 && time >= 10 && time <= 120 && /\/[a-z]{5}$/.test(url);
  expect(rows.filter(fits)).toHaveLength(50);
});

test("a faker table of Confluent Cloud has $rowtime and upserts, even under an example's name", async () => {
  const { rows } = await run(`CREATE TABLE examples.marketplace.products (id STRING PRIMARY KEY NOT ENFORCED, n INT)
    WITH ('connector' = 'faker', 'changelog.mode' = 'upsert', 'number-of-rows' = '3', 'rows-per-second' = '1',
      'fields.id.expression' = 'one', 'fields.n.expression' = '7');
    SELECT id, n, SECOND($rowtime) FROM examples.marketplace.products`);
  expect(rows.map((row) => row.join(' '))).toEqual(['one 7 0', 'one 7 0', 'one 7 1', 'one 7 1', 'one 7 2']);
});

test('a hint or an ALTER changes what a generator makes, for that reading alone', async () => {
  const { jobs } = await runScenario({
    version: 1,
    script: `CREATE TABLE g (n INT) WITH ('connector' = 'datagen', 'number-of-rows' = '2', 'fields.n.min' = '1', 'fields.n.max' = '1');
    SELECT * FROM g /*+ OPTIONS('number-of-rows' = '1', 'fields.n.min' = '5', 'fields.n.max' = '5') */;
    SELECT * FROM g;
    ALTER TABLE g ADD m INT FIRST;
    ALTER TABLE g SET ('number-of-rows' = '3', 'fields.m.min' = '7', 'fields.m.max' = '7');
    SELECT * FROM g;`,
  });
  expect(jobs.map(({ outputRows }) => [...outputRows[0]].join(' '))).toEqual(['5', '1 1', '7,1 7,1 7,1']);
});

test("generators keep to UTC, whatever the session's zone", async () => {
  const { rows } = await run(`SET 'table.local-time-zone' = 'Asia/Tokyo';
    CREATE TABLE f (ts TIMESTAMP(3)) WITH ('connector' = 'faker', 'number-of-rows' = '1', 'fields.ts.expression' = '#{date.future ''1'',''SECONDS''}');
    CREATE TABLE g (ts TIMESTAMP(3), t TIME) WITH ('connector' = 'datagen', 'number-of-rows' = '1');
    SELECT HOUR(f.ts), HOUR(g.ts), HOUR(t) FROM f, g`);
  expect(rows).toEqual([[12, 12, 12]]);
});

test.each([
  ['SELECT RANK() OVER (ORDER BY $rowtime) FROM t', 'only a running count'],
  ["SET 'table.optimizer.join-reorder-enabled' = 'true'; SELECT * FROM t", 'in the order written'],
])('%s has a notice', async (sql, words) => {
  const { notices } = await run(`CREATE TABLE t (n INT); INSERT INTO t VALUES (1); ${sql}`);
  expect(notices).toEqual([expect.stringContaining(words)]);
});

test('a faker date takes a pattern', async () => {
  const { rows } = await run(`CREATE TABLE f (d STRING) WITH ('connector' = 'faker', 'number-of-rows' = '1',
    'fields.d.expression' = '#{date.past ''15'',''SECONDS'',''dd/MM/yyyy HH:mm''}'); SELECT * FROM f`);
  expect(rows).toEqual([['01/01/2026 11:59']]);
});
