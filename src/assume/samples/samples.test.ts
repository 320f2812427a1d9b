import { describe, expect, test } from 'vitest';
import { applyControls } from '../../controls/apply-controls';
import { editEvents } from '../../controls/edit-events';
import { listEvents, listSamples } from '../../controls/list-events';
import { withSamplesWritten } from '../../controls/write-assumption';
import { runScenario } from '../../engine/run-scenario';
import { computeFates } from '../../trace/fates';
import { formatValue } from '../../values/format';

async function run(script, rest = {}) {
  const scenario = { version: 2, script, assume: true, ...rest };
  const result = await runScenario(scenario);
  const { samples } = result;
  // Every case also checks that writing the samples into the script changes nothing.
  const written = await withSamplesWritten(scenario);
  const again = await runScenario({ ...written, assume: false });
  expect([...again.jobs.at(-1).outputRows[0]]).toEqual([...result.jobs.at(-1).outputRows[0]]);
  const { trace, outputRows, failure } = result.jobs.at(-1);
  expect(failure).toBeUndefined();
  const { columns } = trace.outputs[0];
  const rows = [...outputRows[0]].map((row) => row.map((value, at) => formatValue(value, columns[at].type, 'UTC')));
  const { dropped } = computeFates(trace, 0);
  const times = [...trace.records.time];
  const overtaken = times.filter((time, at) => at > 0 && time < times[at - 1]).length;
  return { scenario, written, samples, program: result.program, trace, rows, dropped: dropped.count, overtaken };
}

const distinct = (rows, column) => new Set(rows.map((row) => row[column])).size;
const table = (name, columns, options = '', delay = "'2' SECOND") =>
  `CREATE TABLE ${name} (${columns}, WATERMARK FOR ts AS ts - INTERVAL ${delay}) WITH ('connector' = 'kafka'${options});`;
const ORDER_COLUMNS =
  'order_id BIGINT, user_id INT, currency STRING, status STRING, amount DECIMAL(10, 2), ts TIMESTAMP(3)';
const ORDERS = table('orders', ORDER_COLUMNS);
const tumble = (source, size = "'1' MINUTE") => `TABLE(TUMBLE(TABLE ${source}, DESCRIPTOR(ts), INTERVAL ${size}))`;
const counts = (source = 'orders', size?, rest = '') =>
  `SELECT window_end, COUNT(*) FROM ${tumble(source, size)} ${rest} GROUP BY window_start, window_end`;
const BY_USER = `SELECT window_end, user_id, COUNT(*) AS n, SUM(amount) AS total FROM ${tumble('orders')} GROUP BY window_start, window_end, user_id`;

describe('time', () => {
  test.each(["'1' SECOND", "'10' SECOND", "'5' MINUTE", "'1' HOUR", "'1' DAY", "'7' DAY"])(
    'windows of %s close, with rows out of order and one dropped',
    async (size) => {
      const { rows, dropped, overtaken, trace } = await run(ORDERS + counts('orders', size));
      expect(rows.length).toBeGreaterThanOrEqual(3);
      expect(dropped).toBe(1);
      expect(overtaken).toBeGreaterThan(1);
      expect(trace.records.count).toBeLessThan(40);
    },
  );

  test.each([
    ['sent BIGINT, ts AS TO_TIMESTAMP_LTZ(sent, 3)'],
    ['sent INT, ts AS TO_TIMESTAMP_LTZ(sent, 0)'],
    ['sent DOUBLE, ts AS TO_TIMESTAMP_LTZ(sent * 1000, 3)'],
    ['sent BIGINT, ts AS TO_TIMESTAMP_LTZ(sent / 1000000, 3)'],
    ['sent STRING, ts AS TO_TIMESTAMP_LTZ(CAST(sent AS BIGINT), 3)'],
    ['sent BIGINT, ts AS TO_TIMESTAMP(FROM_UNIXTIME(sent / 1000))'],
    ["sent BIGINT, ts AS TO_TIMESTAMP(FROM_UNIXTIME(sent, 'yyyy-MM-dd HH:mm:ss')) + INTERVAL '8' HOUR"],
    ['sent BIGINT, ts AS CAST(FROM_UNIXTIME(sent) AS TIMESTAMP(3))'],
    ['sent STRING, ts AS TO_TIMESTAMP(sent)'],
    ["sent STRING, ts AS TO_TIMESTAMP(sent, 'dd/MMM/yyyy:HH:mm:ss Z')"],
    ["sent STRING, ts AS TO_TIMESTAMP(sent, 'yyyy-MM-dd''T''HH:mm:ss.SSSSSSXXX')"],
    ["sent BIGINT, ts AS TO_TIMESTAMP(CAST(sent AS STRING), 'yyyyMMddHHmmss')"],
    ["sent STRING, ts AS TO_TIMESTAMP(REPLACE(SUBSTRING(sent, 1, 19), 'T', ' '))"],
    ["sent STRING, ts AS TO_TIMESTAMP(CONVERT_TZ(sent, 'UTC', 'Asia/Tokyo'))"],
    ["sent STRING, ts AS TO_TIMESTAMP_LTZ(UNIX_TIMESTAMP(sent, 'yyyy/MM/dd HH:mm:ss') * 1000, 3)"],
    ["d STRING, t STRING, ts AS TO_TIMESTAMP(d || ' ' || t)"],
    ["sent INT, ts AS TIMESTAMPADD(SECOND, sent, TIMESTAMP '2024-01-01 00:00:00')"],
    ['body ROW<head ROW<sent BIGINT>, n INT>, ts AS TO_TIMESTAMP_LTZ(body.head.sent, 3)'],
    ["body MAP<STRING, STRING>, ts AS CAST(body['at'] AS TIMESTAMP(3))"],
    ["body STRING, ts AS TO_TIMESTAMP_LTZ(CAST(JSON_VALUE(body, '$.meta.at') AS BIGINT), 3)"],
    ["line STRING, ts AS TO_TIMESTAMP(SPLIT_INDEX(line, ',', 2))"],
    ['a TIMESTAMP(3), b TIMESTAMP(3), ts AS COALESCE(a, b)'],
    [
      'sent BIGINT, ts AS CASE WHEN sent > 9999999999 THEN TO_TIMESTAMP_LTZ(sent, 3) ELSE TO_TIMESTAMP_LTZ(sent, 0) END',
    ],
    ['ts TIMESTAMP(0)'],
    ["n INT, ts TIMESTAMP_LTZ(3) METADATA FROM 'timestamp'"],
    ["n INT, ts TIMESTAMP(3) METADATA FROM 'timestamp' VIRTUAL"],
  ])('%s', async (columns) => {
    const { rows, dropped } = await run(
      `${table('t', columns)} SET 'table.local-time-zone' = 'Asia/Kolkata'; ${counts('t')}`,
    );
    expect([rows.map((row) => row[1]), dropped]).toEqual([['6', '6', '6'], 1]);
  });

  test.each([
    ['a long delay', table('orders', ORDER_COLUMNS, '', "'1' HOUR") + counts()],
    ['no delay', table('orders', ORDER_COLUMNS, '', "'0' SECOND") + counts()],
    [
      'six partitions',
      `CREATE TABLE t (n INT) DISTRIBUTED BY (n) INTO 6 BUCKETS; ${counts('t').replace('(ts)', '($rowtime)')}`,
    ],
    [
      'a filter on time',
      ORDERS + counts('orders', undefined, "WHERE ts BETWEEN '2020-03-01 00:00:00' AND '2020-03-02 00:00:00'"),
    ],
    ...[
      "HOP(ts, INTERVAL '1' MINUTE, INTERVAL '5' MINUTE)",
      "HOP(ts, INTERVAL '1' MINUTE, INTERVAL '1' HOUR)",
      "SESSION(ts, INTERVAL '30' MINUTE)",
    ].map((window) => [window, `${ORDERS} SELECT COUNT(*) FROM orders GROUP BY user_id, ${window}`]),
    [
      'cumulate',
      ORDERS + counts().replace('TUMBLE', 'CUMULATE').replace("'1' MINUTE", "'10' MINUTE, INTERVAL '1' DAY"),
    ],
    [
      'over',
      `${ORDERS} SELECT SUM(amount) OVER (PARTITION BY user_id ORDER BY ts RANGE INTERVAL '1' HOUR PRECEDING) FROM orders`,
    ],
    ['sort', `${ORDERS} SELECT * FROM orders ORDER BY ts`],
  ])('exactly one row is dropped: %s', async (_, script) => {
    const { rows, dropped } = await run(script);
    expect(rows.length).toBeGreaterThanOrEqual(3);
    expect(dropped).toBe(1);
  });

  test('a day closes behind a job that counts by the minute', async () => {
    const { rows } = await run(`${ORDERS} ${table('minutes', 'ts TIMESTAMP(3), n BIGINT')}
      INSERT INTO minutes SELECT window_time, COUNT(*) FROM ${tumble('orders')} GROUP BY window_start, window_end, window_time;
      ${counts('minutes', "'1' DAY")}`);
    expect(rows).toHaveLength(1);
  });

  test.each([
    ["CREATE TABLE t (n INT, ts AS PROCTIME()) WITH ('connector' = 'kafka');", 4],
    [table('t', 'n INT, ts AS LOCALTIMESTAMP'), 3],
  ])('rows that go by the clock arrive over several windows: %s', async (ddl, windows) => {
    const { rows } = await run(ddl + counts('t', "'1' HOUR"));
    expect(rows.map((row) => row[1])).toEqual(new Array(windows).fill('6'));
  });
});

describe('conditions', () => {
  const T = table(
    't',
    'n INT, x DOUBLE, s STRING, b BOOLEAN, m MAP<STRING, STRING>, a ARRAY<ROW<k STRING>>, done TIMESTAMP(3), ts TIMESTAMP(3)',
  );
  test.each([
    'n > 180000',
    'HOUR(ts) BETWEEN 1 AND 5 AND n > 99',
    'TIMESTAMPDIFF(MINUTE, ts, done) > 30',
    'n BETWEEN 700 AND 702 AND x < -0.5',
    'x > 0.98 AND x < 0.999',
    'n * x > 1000000',
    'MOD(n, 123) = 0',
    "s IN ('a', 'b') AND NOT b",
    "LOWER(s) = 'error' OR n < 0",
    "s LIKE '%/api/v_/%'",
    "REGEXP(s, '^5[0-9]{2}$')",
    'CAST(s AS INT) >= 400',
    's IS NULL',
    "m['kind'] = 'buy' AND m['page'] IS NOT NULL",
    "JSON_VALUE(s, '$.a.b') = 'x' AND CAST(JSON_VALUE(s, '$.n') AS INT) > 99",
    "REGEXP_EXTRACT(s, 'level=(\\w+) ', 1) = 'WARN'",
    "CASE WHEN n > 900 THEN 'high' ELSE 'low' END = 'high'",
    "a[1].k = 'x'",
  ])('most rows pass %s', async (condition) => {
    const { rows, trace } = await run(`${T} SELECT n FROM t WHERE ${condition}`);
    expect(rows.length).toBeGreaterThanOrEqual(20);
    expect(rows.length).toBeLessThan(trace.records.count);
  });

  test('filters that exclude one another each get rows', async () => {
    const branches = ['x', 'y', 'z'].map((status) => `SELECT status FROM orders WHERE status = '${status}'`);
    expect(distinct((await run(ORDERS + branches.join(' UNION ALL '))).rows, 0)).toBe(3);
  });

  test('a filter in a later job reaches the source', async () => {
    const { rows } = await run(`${ORDERS} CREATE TABLE mid (doubled DECIMAL(12, 2)) WITH ('connector' = 'kafka');
      INSERT INTO mid SELECT amount * 2 FROM orders; SELECT * FROM mid WHERE doubled > 90000`);
    expect(rows.length).toBeGreaterThanOrEqual(20);
  });

  test.each([
    'COUNT(*) > 25',
    'COUNT(*) = 5',
    'STDDEV_POP(amount) > 100',
    'SUM(amount) > 50000',
    'AVG(amount) < -3',
    'COUNT(DISTINCT currency) >= 6',
    "SUM(CASE WHEN status = 'no' THEN 1 ELSE 0 END) > 7",
  ])('one key meets HAVING %s', async (having) =>
    expect(distinct((await run(`${ORDERS} ${BY_USER} HAVING ${having}`)).rows, 1)).toBe(1),
  );

  test('some row stands out from its average', async () => {
    const { rows } =
      await run(`${ORDERS} SELECT * FROM (SELECT amount, AVG(amount) OVER (PARTITION BY user_id ORDER BY ts) AS mean
      FROM orders) WHERE amount > 2 * mean`);
    expect(rows.length).toBeGreaterThan(0);
  });

  test.each([
    "status = 'up' AND prior_status = 'down'",
    'TIMESTAMPDIFF(MINUTE, earlier, ts) > 30',
    "ts > earlier + INTERVAL '1' DAY",
  ])('rows follow one another as LAG asks: %s', async (condition) => {
    const { rows } =
      await run(`${ORDERS} SELECT ts FROM (SELECT *, LAG(status) OVER w AS prior_status, LAG(ts) OVER w AS earlier
      FROM orders WINDOW w AS (PARTITION BY user_id ORDER BY ts)) WHERE ${condition}`);
    expect(rows.length).toBeGreaterThan(4);
  });

  test("a pattern matches though another query's filter would exclude its rows", async () => {
    const { rows } = await run(`${ORDERS} SELECT * FROM orders WHERE amount > 30; SELECT * FROM orders
      MATCH_RECOGNIZE (ORDER BY ts MEASURES A.amount AS amount PATTERN (A{2}) DEFINE A AS amount = 2)`);
    expect(rows.length).toBeGreaterThan(4);
  });

  test('a Top-N has a key to leave out', async () => {
    const ranked = `SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY n DESC) AS place FROM (${BY_USER.replace('SELECT', 'SELECT window_start,')})`;
    const { rows } = await run(`${ORDERS} SELECT window_end, user_id FROM (${ranked}) WHERE place <= 3`);
    expect([rows.length, distinct(rows, 1)]).toEqual([9, 4]);
  });

  test('a deduplication has repeats to remove, and much to keep', async () => {
    const { rows } = await run(
      `${ORDERS} SELECT order_id FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY order_id ORDER BY ts) AS n FROM orders) WHERE n = 1`,
    );
    expect(distinct(rows, 0)).toBeGreaterThan(12);
    expect(distinct(rows, 0)).toBeLessThan(20);
  });

  test.each([
    ["(A{3} B) WITHIN INTERVAL '10' SECOND", "A AS status = 'failed', B AS status = 'ok' AND amount > 1000"],
    [
      '(A DOWN+ B)',
      'DOWN AS (LAST(DOWN.amount, 1) IS NULL AND DOWN.amount < A.amount) OR DOWN.amount < LAST(DOWN.amount, 1), B AS B.amount > LAST(DOWN.amount, 1)',
    ],
    ['(A{5} B)', 'A AS COUNT(A.amount) = 1 OR A.amount > LAST(A.amount, 1)'],
    ['(A B)', "B AS B.ts > A.ts + INTERVAL '10' MINUTE"],
    ['(A+? B)', 'B AS B.amount > AVG(A.amount) * 30'],
    ['(A+ B)', 'A AS SUM(A.amount) < 20'],
    ["(A B) WITHIN INTERVAL '1' SECOND", 'B AS B.currency <> A.currency'],
  ])('pattern %s matches for both keys', async (pattern, define) => {
    const { rows, dropped } =
      await run(`${ORDERS} SELECT * FROM orders MATCH_RECOGNIZE (PARTITION BY user_id ORDER BY ts
      MEASURES B.amount AS amount AFTER MATCH SKIP PAST LAST ROW PATTERN ${pattern} DEFINE ${define})`);
    expect([distinct(rows, 0), dropped]).toEqual([2, 1]);
  });
});

describe('joins', () => {
  const SHIPMENTS = table('shipments', 'id STRING, order_ref BIGINT, ts TIMESTAMP(3)');
  const RATES = `CREATE TABLE rates (code STRING PRIMARY KEY NOT ENFORCED, rate DOUBLE, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
    WITH ('connector' = 'kafka', 'format' = 'debezium-json');`;
  const USERS =
    "CREATE TABLE users (id INT PRIMARY KEY NOT ENFORCED, name STRING, country STRING) WITH ('connector' = 'jdbc');";
  const TEMPORAL =
    'SELECT o.currency, r.rate FROM orders o LEFT JOIN rates FOR SYSTEM_TIME AS OF o.ts r ON o.currency = r.code';
  const LOOKUP = 'SELECT u.name FROM orders o JOIN users FOR SYSTEM_TIME AS OF o.pt u ON o.user_id = u.id';

  test('an outer interval join has pairs, and rows without a partner', async () => {
    const { rows } = await run(`${ORDERS} ${SHIPMENTS} SELECT o.order_id, s.id FROM orders o LEFT JOIN shipments s
      ON o.order_id = s.order_ref AND s.ts BETWEEN o.ts + INTERVAL '1' HOUR AND o.ts + INTERVAL '4' HOUR`);
    expect(rows.filter((row) => row[1] !== null).length).toBeGreaterThan(12);
    expect(rows.filter((row) => row[1] === null).length).toBeGreaterThan(2);
  });

  test('a window join has pairs in every window', async () => {
    const { rows, dropped } =
      await run(`${ORDERS} ${SHIPMENTS} SELECT o.window_end FROM (SELECT * FROM ${tumble('orders')}) o
      JOIN (SELECT * FROM ${tumble('shipments')}) s ON o.order_id = s.order_ref AND o.window_start = s.window_start AND o.window_end = s.window_end`);
    expect([distinct(rows, 0), dropped]).toEqual([3, 1]);
  });

  test('a table joined with itself has rows for both sides', async () => {
    const { rows } = await run(`${ORDERS} SELECT a.order_id FROM orders a JOIN orders b ON a.order_id = b.order_id
      AND a.status = 'placed' AND b.status = 'paid' AND b.ts BETWEEN a.ts AND a.ts + INTERVAL '10' MINUTE`);
    expect(distinct(rows, 0)).toBe(3);
  });

  test('a chain of regular joins does not multiply rows', async () => {
    const { rows } = await run(`${ORDERS} ${table('cards', 'user_id INT, bank STRING, ts TIMESTAMP(3)')}
      ${table('banks', 'bank STRING, city STRING, ts TIMESTAMP(3)')}
      SELECT o.user_id, b.city FROM orders o JOIN cards c ON o.user_id = c.user_id JOIN banks b ON c.bank = b.bank`);
    expect(rows).toHaveLength(25);
  });

  test('a small table in a regular join lends its keys, but does not set the pace', async () => {
    const { rows } =
      await run(`${ORDERS} CREATE TABLE vips (id INT) WITH ('connector' = 'kafka'); INSERT INTO vips VALUES (88), (99);
      SELECT v.id FROM (${BY_USER}) o JOIN vips v ON o.user_id = v.id`);
    expect([rows.length, distinct(rows, 0)]).toEqual([6, 2]);
  });

  test('every probe finds a version, and versions change', async () => {
    const { rows } = await run(ORDERS + RATES + TEMPORAL, { samples: { preset: 'out-of-order' } });
    expect(rows.length).toBeGreaterThan(20);
    expect(rows.filter((row) => row[1] === null)).toEqual([]);
    expect(distinct(rows, 0)).toBe(3);
    expect(distinct(rows, 1)).toBeGreaterThan(4);
  });

  test('a lookup table has one row for each key, from the start', async () => {
    const { rows, samples } = await run(
      `${table('orders', `${ORDER_COLUMNS}, pt AS PROCTIME()`)} ${USERS} ${LOOKUP} WHERE u.country = 'NZ'`,
    );
    expect(samples.map(({ rows }) => rows)).toEqual([rows.length, 3]);
    expect(new Set(rows.flat())).toEqual(new Set(['Ada', 'Bo', 'Cy']));
  });

  test("samples take their keys from a generator's rows", async () => {
    const { rows } = await run(`CREATE TABLE orders (user_id INT, pt AS PROCTIME()) WITH ('connector' = 'datagen',
      'number-of-rows' = '200', 'fields.user_id.min' = '701', 'fields.user_id.max' = '705'); ${USERS} ${LOOKUP}`);
    expect(rows).toHaveLength(200);
  });

  test("samples take their keys and times from the script's rows", async () => {
    const probes = `INSERT INTO orders (currency, ts) VALUES ('XAU', TIMESTAMP '2019-05-05 10:00:00'), ('XAG', TIMESTAMP '2019-05-05 11:00:00');`;
    const { rows, samples } = await run(ORDERS + RATES + probes + TEMPORAL);
    expect(rows).toEqual([['XAU', expect.any(String)]]);
    expect(samples.map(({ table }) => table)).toEqual(['rates']);
    const users = "INSERT INTO users VALUES (77, 'Zed', 'NZ');";
    const looked = await run(`${table('orders', `${ORDER_COLUMNS}, pt AS PROCTIME()`)} ${USERS} ${users} ${LOOKUP}`);
    expect(looked.rows).toHaveLength(looked.samples[0].rows);
  });
});

test.each([
  ["'kafka', 'format' = 'debezium-json'", ['+I', '-U', '+U', '-D']],
  ["'upsert-kafka'", ['+I', '+U', '-D']],
])('a changelog from %s updates and deletes only rows that it has', async (connector, kinds) => {
  const { written, rows } =
    await run(`CREATE TABLE accounts (id INT PRIMARY KEY NOT ENFORCED, balance INT) WITH ('connector' = ${connector});
    SELECT COUNT(*) FROM accounts`);
  expect(new Set(written.feeds.accounts.changes)).toEqual(new Set(kinds));
  expect(rows.at(-1)).toEqual(['15']);
});

describe('presets', () => {
  const under = (preset) => run(ORDERS + counts(), { samples: { preset } });

  test.each([
    ['in-order', 0, 0],
    ['out-of-order', 7, 0],
    ['late-straggler', 1, 1],
  ])('%s', async (preset, overtaken, dropped) => {
    expect(await under(preset)).toMatchObject({ overtaken, dropped, rows: { length: 3 } });
  });

  test('a quiet partition holds back all windows but the first', async () => {
    expect(await under('quiet-partition')).toMatchObject({ dropped: 0, rows: { length: 1 } });
  });

  test('a clock in the future makes all that follows late', async () => {
    expect((await under('future-clock')).dropped).toBe(10);
  });

  test('a burst arrives at once and fills one window', async () => {
    const { rows, written } = await under('burst');
    expect(rows.map((row) => row[1])).toEqual(['6', '22', '6']);
    expect(new Set(written.feeds.orders.arrival.times).size).toBe(25);
  });

  test('empty leaves the table so, and says it', async () => {
    const { trace, samples } = await under('empty');
    expect([trace.records.count, samples[0].summary]).toEqual([0, 'orders has no rows, and is left empty.']);
  });
});

test('the seed decides the rows', async () => {
  const scripts = await Promise.all(
    [1, 1, 2].map(async (seed) => (await run(ORDERS + BY_USER, { seed })).written.script),
  );
  expect(scripts.map((script) => script === scripts[0])).toEqual([true, true, false]);
});

test("values look like their column's name", async () => {
  const { rows } =
    await run(`CREATE TABLE products (name STRING, contactEmail STRING, city STRING, lat DOUBLE, created_at BIGINT, userid STRING)
    WITH ('connector' = 'kafka'); SELECT * FROM products`);
  const forms = [/^kettle$/, /@example\.com$/, /^[A-Z][a-z]+$/, /^52\.\d+$/, /^17\d{11}$/, /^user-1$/];
  expect(rows[0]).toEqual(forms.map((form) => expect.stringMatching(form)));
});

describe('changing them', () => {
  test.each([
    'body ROW<n INT, s STRING>, n INT',
    'rate DECIMAL(38, 18)',
    'b BYTES, c CHAR(3), d DATE, t TIME, f FLOAT, i TINYINT',
  ])('they can be written as SQL: %s', async (columns) => {
    expect((await run(`CREATE TABLE t (${columns}) WITH ('connector' = 'kafka'); SELECT * FROM t`)).rows).toHaveLength(
      24,
    );
  });

  test('a longer delay saves the late row, since the rows stay as they were', async () => {
    const { scenario, trace } = await run(ORDERS + counts());
    const { script, ...rest } = applyControls(scenario, { delay: 150_000 });
    const after = await run(script, rest);
    expect([[...after.trace.records.time], after.dropped]).toEqual([[...trace.records.time], 0]);
  });

  test('they are listed as the rows that are written', async () => {
    const { program, written } = await run(ORDERS + counts());
    const cellsOf = (list) => list.rows.map(({ cells }) => cells);
    expect(cellsOf(listSamples(program, 'orders'))).toEqual(cellsOf(listEvents(written, 'orders')));
    expect(listSamples((await runScenario(written)).program, 'orders')).toBeUndefined();
  });

  test.each(['ts TIMESTAMP(3)', "n INT, ts TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' VIRTUAL"])(
    'the late row can be moved in time, or deleted: %s',
    async (columns) => {
      const { written, trace } = await run(table('t', columns) + counts('t'), {
        samples: { preset: 'late-straggler' },
      });
      const times = [...trace.records.time];
      const row = times.findIndex((time, at) => time < times[at - 1]);
      for (const [edit, expected] of [
        [{ kind: 'time', row, time: times[row - 1] }, times.with(row, times[row - 1])],
        [{ kind: 'delete', row }, times.toSpliced(row, 1)],
      ]) {
        const { script, ...rest } = editEvents(written, 't', edit);
        const after = await run(script, rest);
        expect([[...after.trace.records.time], after.dropped]).toEqual([expected, 0]);
      }
    },
  );
});

test('a generator is slowed until days close, and says so', async () => {
  const script = `CREATE TABLE g (n INT, ts AS LOCALTIMESTAMP, WATERMARK FOR ts AS ts)
    WITH ('connector' = 'datagen', 'rows-per-second' = '2'); ${counts('g', "'1' DAY")}`;
  const { jobs, notices } = await runScenario({ version: 2, script, assume: true });
  expect(jobs[0].outputRows[0]).toHaveLength(3);
  expect(jobs[0].trace.records.count).toBeLessThanOrEqual(1000);
  expect(notices.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^g makes 2 rows a second, .* one every 5 min/),
  ]);
});
