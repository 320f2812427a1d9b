import { describe, expect, test } from 'vitest';
import { link, run, TidemarkError } from './index';
import { unpackScenario } from './scenario/link';

const SQL = `CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
SELECT k FROM t ORDER BY ts;`;
const data = { t: 'k,ts\nb,2025-01-01 00:00:05\na,2025-01-01 00:00:01\nc,2025-01-01 00:00:09\n' };
const rows = async (job, options) => (await run(job, options)).outputs[0].rows.flat();
const thrown = (promise) => promise.then(expect.unreachable, (error) => error);

describe('run', () => {
  test('gives plain data', async () => {
    const result = await run(SQL, { data, emit: 'on-event' });
    expect(result).toStrictEqual(JSON.parse(JSON.stringify(result)));
    expect(result).toMatchObject({
      outputs: [{ name: 'query 1', columns: ['k'], rows: [['b'], ['c']] }],
      dropped: [{ output: 'query 1', table: 't', partition: 0, offset: 1, values: { k: 'a' } }],
      findings: [{ code: 'delay-too-small' }],
    });
  });

  test('a feed that overrides the SQL is pointed out', async () => {
    const sql = SQL.replace(' WITH', ' DISTRIBUTED BY (k) INTO 2 BUCKETS WITH');
    const notices = async (partitions) => (await run(sql, { data, feeds: { t: { partitions } } })).notices;
    expect(await notices(3)).toEqual([
      expect.stringMatching(/^Line 1: The SQL gives t 2 buckets, but .* 3 partitions/),
    ]);
    expect(await notices(2)).toEqual([]);
  });

  test('a duration is text or milliseconds', async () => {
    expect(await rows(SQL, { data, emit: 'on-event', delay: '5s' })).toEqual(['a']);
    expect(await rows(SQL, { data, emit: 'on-event', delay: 5000, bounded: true })).toEqual(['a', 'b', 'c']);
  });

  test("feeds time the rows of `data`, and replace the scenario's own", async () => {
    const feeds = { t: { arrival: { mode: 'explicit', times: [0, 1000, 2000] } } };
    const scenario = { version: 1, script: SQL, feeds: { t: { arrival: { mode: 'backlog' } } } };
    const before = structuredClone(scenario);
    expect(await rows(scenario, { data })).toEqual(['a', 'b', 'c']);
    expect(await rows(scenario, { data, feeds })).toEqual(['b', 'c']);
    expect(scenario).toEqual(before);
  });

  test("takes a file's text as Node reads it", async () => {
    const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    expect(await rows(windows(SQL), { data: { t: windows(data.t) } })).toEqual(['a', 'b', 'c']);
    const scenario = windows(JSON.stringify({ version: 1, script: SQL }, null, 2));
    expect(await rows(scenario, { data })).toEqual(['a', 'b', 'c']);
  });

  test('is strict unless it is told to assume', async () => {
    const job = SQL.replace('AS ts', "AS ts - INTERVAL '${DELAY}' SECOND");
    const options = { data, emit: 'on-event' };
    expect((await thrown(run(job, options))).message).toContain('--assume');
    expect(await rows(job, { ...options, variables: { DELAY: '5' } })).toEqual(['a']);
    const { assumptions } = await run(job, { ...options, assume: true });
    expect(assumptions).toMatchObject([{ id: 'variable:DELAY', line: 1, affectsTiming: true }]);
  });

  test('a table in another database takes data by its last name, unless two share it', async () => {
    const job = `CREATE DATABASE shop; USE shop; ${SQL}`;
    expect(await rows(job, { data })).toEqual(['a', 'b', 'c']);
    const twice = `CREATE DATABASE other; USE other; ${SQL} ${job}`;
    expect(await thrown(run(twice, { data }))).toMatchObject({ place: { path: 'data.t' } });
    expect(await rows(twice, { data: { 'other.t': data.t } })).toEqual(['a', 'b', 'c']);
  });

  test('runs at the same time do not touch each other', async () => {
    const all = [{ delay: '5s' }, {}, { delay: '5s', bounded: true }];
    expect(await Promise.all(all.map((options) => rows(SQL, { data, emit: 'on-event', ...options })))).toEqual([
      ['a'],
      ['b', 'c'],
      ['a', 'b', 'c'],
    ]);
  });
});

describe('an error has its place', () => {
  test.each([
    [
      SQL.replace('SELECT k', 'SELECT kk'),
      {},
      { in: 'script', line: 2, column: 8 },
      /^script:2:8: .*kk.*\n.*\n +\^\^$/,
    ],
    [SQL, { data: { t: 'k,ts\na,soon' } }, { in: 'data', table: 't', line: 2, column: 3 }, /^data\.t:2:3: Column ts/],
    [SQL, { data: { tt: 'k' } }, { in: 'scenario', path: 'data.tt' }, /^data\.tt: .*no such table/],
    [SQL, { feeds: { t: { partitons: 2 } } }, { in: 'scenario', path: 'feeds.t.partitons' }, /no field/],
    [{ version: 1, script: 5 }, {}, { in: 'scenario', path: 'script' }, /script must be string/],
    [undefined, {}, { in: 'scenario', path: '' }, /^scenario: /],
  ])('%#', async (job, options, place, message) => {
    const error = await thrown(run(job, options));
    expect(error).toBeInstanceOf(TidemarkError);
    expect(error).toMatchObject({ kind: 'invalid', place, message: expect.stringMatching(message) });
  });

  test('a job that fails part way brings what came before', async () => {
    expect(await thrown(run('SELECT 6 / x AS y FROM (VALUES (2), (0)) AS v (x)'))).toMatchObject({
      kind: 'failed',
      place: { in: 'script', line: 1, column: 8 },
      result: { outputs: [{ rows: [['3']] }] },
    });
  });
});

test.each([
  [{ dely: '5s' }, /^run has no option dely\. It has delay, /],
  [{ delay: '30' }, /^Option delay: Give a whole number and a unit/],
  [{ delay: -1 }, /^Option delay/],
  [{ emit: 'often' }, /^Option emit/],
  [{ data: { t: [{ k: 'a' }] } }, /^Option data: .* a file's text/],
  [{ data: { t: Buffer.from('k') } }, /^Option data/],
  [null, /must be an object/],
])('a wrong option is a TypeError: %j', async (options, message) => {
  const error = await thrown(run(SQL, options));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(message);
});

describe('link', () => {
  test('holds the job as it was run', async () => {
    const options = { data, emit: 'on-event', delay: '5s' };
    const [site, packed] = (await link(SQL, options)).split('#scenario=');
    expect(site).toBe('http://127.0.0.1:4180/');
    expect((await run(await unpackScenario(packed))).outputs).toEqual((await run(SQL, options)).outputs);
  });

  test('goes to the site that is named', async () => {
    expect(await link(SQL, { site: 'https://example.org/tidemark/#lesson=sort' })).toMatch(
      /^https:\/\/example\.org\/tidemark\/#scenario=[\w-]+$/,
    );
  });

  test('says when the job is too long', async () => {
    expect(await thrown(link(SQL, { data: { t: 'k\n'.repeat(5_000_000) } }))).toMatchObject({ kind: 'limit' });
  });
});
