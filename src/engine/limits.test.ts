import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HOSTILE } from '../../bench/hostile';
import { tumblingTotals } from '../../bench/queries';
import { LAYOUTS, SHAPES } from '../../bench/shapes';
import { csvOf, events, insertOf, scenarioOf, TABLE } from '../../bench/workload';
import { MOST_COLUMNS } from '../formats/sheet';
import { MemoryBudget } from '../runtime/memory-budget';
import { MOST_LINK_BYTES, MOST_LINK_LENGTH } from '../scenario/link';
import { LIMITS } from '../values/limits';
import { runScenario } from './run-scenario';

const run = (script: string, options?) => runScenario({ version: 1, script }, options);
const sequence = (rows: number) => `CREATE TABLE t (
  n INT, ts AS TO_TIMESTAMP_LTZ(1767268800000 + n, 3), WATERMARK FOR ts AS ts
) WITH ('connector' = 'datagen', 'fields.n.kind' = 'sequence', 'fields.n.start' = '1', 'fields.n.end' = '${rows}');`;

async function withLimit(name, lowered: number, work: () => Promise<unknown>) {
  const { most } = LIMITS[name];
  LIMITS[name].most = lowered;
  try {
    return await work();
  } finally {
    LIMITS[name].most = most;
  }
}
const withMemoryOf = (bytes, work) => withLimit('memory', bytes, work);

test.each(HOSTILE.filter(({ fills, refusal }) => !fills && refusal))(
  '$name is refused',
  async ({ scenario, refusal }) => {
    await expect(runScenario({ version: 1, ...scenario })).rejects.toMatchObject({
      fault: { message: expect.stringContaining(refusal), place: { in: 'script' } },
    });
  },
);

test.each(HOSTILE.filter(({ refusal }) => !refusal))('$name just runs', async ({ scenario }) => {
  const [job] = (await runScenario({ version: 1, ...scenario })).jobs;
  expect([job.failure, job.outputRows[0].length > 0]).toEqual([undefined, true]);
});

test.each(HOSTILE.filter(({ fills }) => fills === 'memory'))(
  '$name stops at the memory limit, here a small one',
  async ({ scenario }) => {
    // The table alone fits, so it is the query that is stopped.
    const script = scenario.script.replace(/'fields.n.end' = '\d+'/, "'fields.n.end' = '10000'");
    await expect(withMemoryOf(10_000_000, () => run(script))).rejects.toMatchObject({
      fault: { kind: 'limit', message: expect.stringContaining('10,000,000 bytes'), place: { in: 'script' } },
    });
  },
);

test.each(HOSTILE.filter(({ fills }) => fills === 'work'))(
  '$name stops at the limit on work, here a small one',
  async ({ scenario }) => {
    await expect(withLimit('work', 500_000, () => run(scenario.script))).rejects.toMatchObject({
      fault: { kind: 'limit', message: expect.stringContaining('500,000 operations on rows'), place: { in: 'script' } },
    });
  },
);

test('work in proportion to the records is paid for by reading them', async () => {
  const script = `${sequence(20_000)} SELECT a.n FROM t a JOIN t b ON a.n = b.n`;
  await expect(withLimit('work', 0, () => run(script))).resolves.toBeDefined();
});

test.each([
  ['falling', 'AVG in a long match', 1998],
  ['falling', 'MIN and COUNT in a long match', 1998],
  ['bridged', 'COUNT DISTINCT of merging sessions', 2000],
])('%s rows pay for %s', async (layout, name, result) => {
  const scenario = scenarioOf(SHAPES[layout][name], { t: { text: csvOf(LAYOUTS[layout](2000)) } });
  await expect(
    withLimit('work', 0, async () => [...(await runScenario(scenario)).jobs[0].outputRows[0]]),
  ).resolves.toEqual([['key', result]]);
});

test.each(HOSTILE.filter(({ scenario }) => scenario.process))(
  '$name stops the job at a line of the function, and its rows so far are kept',
  async ({ scenario, refusal, fills }) => {
    // Time passes only when it is looked at, so that a busy machine cannot use it up before the loop starts.
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += fills === 'timerChain' ? 0 : 25));
    onTestFinished(() => clock.mockRestore());
    const lowered = fills === 'timerChain' ? 100 : 1;
    const { jobs } = await withLimit(fills, lowered, () => runScenario({ version: 1, ...scenario }));
    const [{ failure, outputRows }] = jobs;
    expect(failure).toMatchObject({ message: expect.stringContaining(refusal), place: { in: 'process' } });
    const line = scenario.process.source.slice(failure.place.span.start, failure.place.span.end);
    expect(line).toContain(fills === 'timerChain' ? 'onTimer' : 'processElement');
    expect(outputRows[0].length).toBe(fills === 'timerChain' ? 3 : 0);
  },
);

test('wide rows count only while they can be in state', async () => {
  const columns = Array.from({ length: 100 }, (_, index) => `n + ${index} AS c${index}`);
  const lastOf = (key) => `${sequence(4000)} SELECT n FROM (
    SELECT *, ROW_NUMBER() OVER (PARTITION BY ${key} ORDER BY ts DESC) AS place FROM (SELECT n, ts, ${columns} FROM t)
  ) WHERE place = 1 AND ${columns.map((_, index) => `c${index}`).join(' + ')} < 0`;
  await expect(withMemoryOf(5_000_000, () => run(lastOf('MOD(n, 10)')))).resolves.toBeDefined();
  await expect(withMemoryOf(5_000_000, () => run(lastOf('n')))).rejects.toThrow('bytes of rows');
});

test.each([
  ['held rows', 'SELECT n FROM t ORDER BY ts'],
  [
    'windows',
    `SELECT COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '0.001' SECOND) GROUP BY window_start, window_end`,
  ],
])('%s count only until they are let go', async (_, query) => {
  const script = `${sequence(20_000)} ${query}`;
  const asBacklog = {
    version: 1,
    script: `${TABLE} ${insertOf(events(20_000))} ${query.replace('SELECT n', 'SELECT v')}`,
  };
  await expect(withMemoryOf(7_000_000, () => run(script))).resolves.toBeDefined();
  await expect(withMemoryOf(5_000_000, () => runScenario(asBacklog))).rejects.toThrow('bytes of rows');
});

test('a large row counts in full while it is held, and no longer', async () => {
  const script = (delay) => `${sequence(200).replace('AS ts\n', `AS ts - INTERVAL '${delay}' SECOND\n`)}
    SELECT n FROM t ORDER BY ts, REPEAT('a', 100000 + n)`;
  const paced = (delay) => ({ version: 1, script: script(delay), feeds: { t: { rowsPerSecond: 5 } } });
  await expect(withMemoryOf(5_000_000, () => runScenario(paced(0)))).resolves.toBeDefined();
  await expect(withMemoryOf(5_000_000, () => runScenario(paced(1)))).rejects.toThrow('bytes of rows');
});

const DAYS = "TUMBLE(TABLE big, DESCRIPTOR(ts), INTERVAL '1' DAY)";
const ranked = (from, by) =>
  `SELECT CHAR_LENGTH(x) FROM (SELECT *, ROW_NUMBER() OVER (${by}) AS place FROM ${from}) WHERE place <= 1`;

describe.each([
  'SELECT COUNT(DISTINCT x) FROM big',
  'SELECT CHAR_LENGTH(MAX(x)) FROM big GROUP BY n',
  'SELECT CHAR_LENGTH(MAX(x)) FROM (SELECT * FROM big UNION ALL SELECT * FROM big) GROUP BY ROLLUP (n)',
  `SELECT CHAR_LENGTH(MAX(x)) FROM ${DAYS} GROUP BY n, window_start, window_end`,
  "SELECT CHAR_LENGTH(MAX(x)) FROM big GROUP BY n, TUMBLE(ts, INTERVAL '1' DAY)",
  "SELECT CHAR_LENGTH(x) FROM SESSION(TABLE big, DESCRIPTOR(ts), INTERVAL '1' DAY)",
  'SELECT CHAR_LENGTH(LAG(x) OVER (PARTITION BY n ORDER BY ts)) FROM big',
  ranked('big', 'PARTITION BY n ORDER BY ts DESC'),
  ranked('big', 'PARTITION BY n ORDER BY n + 1'),
  ranked(DAYS, 'PARTITION BY window_start, window_end, n ORDER BY ts'),
  ranked(DAYS, 'PARTITION BY window_start, window_end, n ORDER BY n + 1'),
  `SELECT CHAR_LENGTH(a.x || b.x) FROM (SELECT * FROM ${DAYS}) a JOIN (SELECT * FROM ${DAYS}) b
    ON a.n = -b.n AND a.window_start = b.window_start AND a.window_end = b.window_end`,
  'SELECT a.n FROM big a JOIN big b ON a.n = -b.n AND a.ts BETWEEN b.ts AND b.ts AND a.x < b.x',
])('%s', (query) => {
  const withTextOf = (length) => {
    const script = `${sequence(200)} CREATE VIEW big AS SELECT *, REPEAT('a', ${length} + n) AS x FROM t; ${query}`;
    return withMemoryOf(5_000_000, () => runScenario({ version: 1, script, feeds: { t: { rowsPerSecond: 5 } } }));
  };

  test('counts the computed text that it takes into its state', async () => {
    await expect(withTextOf(100)).resolves.toBeDefined();
    await expect(withTextOf(100_000)).rejects.toThrow('bytes of rows');
  });
});

test("a table's own text counts once, however many operators keep it", async () => {
  const rows = events(30).map((event, index) => ({ ...event, key: 'k'.repeat(100_000 + index) }));
  const queries = 'SELECT CHAR_LENGTH(MAX(k)) FROM t GROUP BY v;'.repeat(5);
  const scenario = { version: 1, script: `${TABLE} ${queries}`, data: { t: { text: csvOf(rows) } } };
  await expect(withMemoryOf(5_000_000, () => runScenario(scenario))).resolves.toBeDefined();
});

test.each([
  ['HOP', 'slide'],
  ['CUMULATE', 'step'],
])('a %s of too many windows is refused at its own clause, with what to change', async (kind, stride) => {
  const windows = `${kind}(TABLE t, DESCRIPTOR(ts), INTERVAL '1' SECOND, INTERVAL '30' HOUR)`;
  const script = `${sequence(1)} SELECT COUNT(*) FROM ${windows} GROUP BY window_start, window_end`;
  const { fault } = await run(script).catch((error) => error);
  expect(script.slice(fault.place.span.start, fault.place.span.end)).toBe(windows);
  expect(fault.message).toContain(`one record. Lengthen the ${stride} (1 s) or shorten the size (1 d 6 h).`);
});

test('a CUMULATE may step through a day by seconds', async () => {
  const windows = "CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' SECOND, INTERVAL '1' DAY)";
  const [job] = (await run(`${sequence(3)} SELECT COUNT(*) FROM ${windows} GROUP BY window_start, window_end`)).jobs;
  // The rows come just after noon.
  expect(job.outputRows[0].column(0)).toEqual(new Array(43_200).fill(3));
});

test('a HOP of too many windows in GROUP BY is refused too', async () => {
  const script = `${sequence(1)} SELECT COUNT(*) FROM t GROUP BY HOP(ts, INTERVAL '1' SECOND, INTERVAL '30' HOUR)`;
  await expect(run(script)).rejects.toThrow('Lengthen the slide');
});

test('the budget may be spent to the last byte', () => {
  const memory = new MemoryBudget();
  memory.take(LIMITS.memory.most);
  expect(() => memory.take(1)).toThrow("past Tidemark's limit of 1,200,000,000 bytes");
});

test('an INSERT of 10,000 rows runs', async () => {
  const [job] = (await run(`${TABLE} ${insertOf(events(10_000))} ${tumblingTotals()}`)).jobs;
  expect([...job.outputRows[0]].reduce((count, row) => count + row[2], 0)).toBe(10_000);
});

test('progress rises through generating the rows, and then through each job', async () => {
  const shares = [];
  await run(`${sequence(20_000)} SELECT * FROM t; SELECT n FROM t`, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(new Set(shares.map((share) => Math.floor(share * 3)))).toEqual(new Set([0, 1, 2]));
});

test('the manual states every limit as it is', () => {
  const page = readFileSync('docs/reference/limits.md', 'utf8').replace(/ +/g, ' ').toLowerCase();
  const others = [
    { most: MOST_COLUMNS, of: 'columns in one file' },
    { most: MOST_LINK_LENGTH, of: 'characters in a link' },
    { most: MOST_LINK_BYTES, of: 'bytes that a link unpacks to' },
  ];
  for (const { most, of } of [...Object.values(LIMITS), ...others]) {
    expect(page).toContain(`| ${of.toLowerCase()} | ${most.toLocaleString('en-US')} |`);
  }
});
