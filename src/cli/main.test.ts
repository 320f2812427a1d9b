import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { LESSONS } from '../lessons/catalog';
import { command } from './command.test-support';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const tidemark = (args: string[], input = '') => command(folder, args, input);

async function json(script: string, ...flags: string[]) {
  const { code, out, err } = await tidemark(['run', '-', '--format', 'json', ...flags], script);
  expect([code, err]).toEqual([0, '']);
  return JSON.parse(out);
}

const TABLE = "CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');\n";
const ROWS = `INSERT INTO t VALUES ('b', TIMESTAMP '2025-01-01 00:00:05'), ('a', TIMESTAMP '2025-01-01 00:00:01'),
  (CAST(NULL AS STRING), TIMESTAMP '2025-01-01 00:00:09');\n`;
const SORT = `${TABLE}${ROWS}SELECT k FROM t ORDER BY ts;`;

describe('run', () => {
  test('counts for people have thousands separators', async () => {
    const times = (count: number, minute: number) => `a,2025-01-01 00:0${minute}:00\n`.repeat(count);
    const data = file('many.csv', `k,ts\n${times(1, 5)}${times(1200, 1)}`);
    const script = `${TABLE}SELECT k FROM t ORDER BY ts; SELECT k FROM t;`;
    const { out } = await tidemark(['run', '-', '--emit', 'on-event', '--data', `t=${data}`], script);
    expect(out).toContain('query 1: 1 row, 1,200 dropped');
    expect(out).toContain('dropped: 1,180 more;');
    expect(out).toContain('loses offsets 1, 2, 3 and 1,197 more.');
    expect(out).toContain('query 2: 1,201 rows');
  });

  test('JSON has every output, the dropped records and the findings', async () => {
    const result = await json(`${SORT}\nCREATE TABLE total AS SELECT COUNT(k) AS n FROM t;`, '--emit', 'on-event');
    expect(result.outputs).toEqual([
      {
        name: 'query 1',
        columns: ['k'],
        changelog: [
          { op: '+I', values: ['b'] },
          { op: '+I', values: [null] },
        ],
        rows: [['b'], [null]],
      },
      {
        name: 'total',
        columns: ['n'],
        changelog: [
          { op: '+I', values: ['1'] },
          { op: '-U', values: ['1'] },
          { op: '+U', values: ['2'] },
        ],
        rows: [['2']],
      },
    ]);
    expect(result.dropped).toMatchObject([
      { output: 'query 1', table: 't', partition: 0, offset: 1, values: { k: 'a' } },
    ]);
    expect(result.findings).toContainEqual({ code: 'delay-too-small', message: expect.stringContaining('offset 1') });
  });

  test('--delay and --bounded are the controls of the page', async () => {
    const rows = async (...flags: string[]) =>
      (await json(SORT, '--emit', 'on-event', ...flags)).outputs[0].rows.flat();
    expect(await rows('--delay', '5s')).toEqual(['a']);
    expect(await rows('--delay', '5s', '--bounded')).toEqual(['a', 'b', null]);
  });

  test('a control with nothing to set says so', async () => {
    expect((await json('SELECT 1', '--delay', '5s')).notices).toEqual([
      expect.stringContaining('No table has a watermark'),
    ]);
    expect((await json(SORT, '--delay', '5s')).notices).toEqual([]);
  });

  test('the controls work on a script whose functions load on demand', async () => {
    const script = `${TABLE}${ROWS}SELECT MD5(k) FROM t WHERE k = 'a';`;
    expect((await json(script, '--bounded')).outputs[0].rows).toEqual([['0cc175b9c0f1b6a831c399e269772661']]);
  });

  test('--run-for and --seed steer generators', async () => {
    const rows = async (...flags: string[]) =>
      (await json('SELECT order_id FROM examples.marketplace.orders', '--run-for', '1s', ...flags)).outputs[0].rows;
    expect(await rows()).toHaveLength(50);
    expect(await rows('--seed', '2')).toEqual(await rows('--seed', '2'));
    expect(await rows('--seed', '2')).not.toEqual(await rows());
  });

  test("--data replaces the table's rows, in any encoding", async () => {
    const data = file('rows.tsv', Buffer.from('\ufeffTS\tK\r\n2025-01-01T00:00:00Z\té\r\n', 'utf16le'));
    expect((await json(SORT, '--data', `t=${data}`)).outputs[0].rows).toEqual([['é']]);
  });

  test("a table's path option never reads the disk", async () => {
    const path = file('secret.csv', 'secret\n');
    const script = `CREATE TABLE f (a STRING) WITH ('connector' = 'filesystem', 'path' = '${path}', 'format' = 'csv');`;
    expect((await json(`${script} SELECT * FROM f;`)).outputs[0].rows).toEqual([]);
  });

  test('the table shows NULL and control characters as text', async () => {
    const { out } = await tidemark(['run', '-'], "SELECT 'a\x1b[2J' AS s, '怀' AS w, CAST(NULL AS INT) AS n");
    expect(out.split('\n').slice(0, 5)).toEqual([
      'query 1: 1 row',
      '+------------+----+--------+',
      '|          s |  w |      n |',
      '+------------+----+--------+',
      '| a\\u001b[2J | 怀 | <NULL> |',
    ]);
  });

  test('CSV keeps formulas as text, and remarks off standard output', async () => {
    const script = `${SORT}\nSELECT '=1+1' AS \`@x\`, -5 AS n, 'a,"b"' AS q, '' AS e;`;
    const { out, err } = await tidemark(['run', '-', '--format', 'csv', '--emit', 'on-event'], script);
    expect(out).toBe(`k\nb\n\n\n'@x,n,q,e\n'=1+1,-5,"a,""b""",""\n`);
    expect(err).toMatch(/^delay-too-small: /);
  });

  test('a scenario file runs with its data', async () => {
    const { out } = await tidemark(['run', 'src/scenario/fixtures/version-1.json', '--format', 'csv']);
    expect(out).toBe('page\na\nb\n');
  });
});

test.each([
  ['--emit on-event --fail-on drops', 1, '--fail-on drops: the run has 1 dropped record.\n'],
  ['--emit on-event --delay 5s --fail-on drops', 0, ''],
  [
    '--emit on-event --delay 1m --fail-on drops,findings',
    1,
    '--fail-on findings: the run has waiting-for-later-event.\n',
  ],
  ['--emit on-event --delay 5s --bounded --fail-on drops --fail-on findings', 0, ''],
])('run %s exits %i, and prints its result', async (flags, code, err) => {
  const ran = await tidemark(['run', '-', '--format', 'json', ...flags.split(' ')], SORT);
  expect(ran).toMatchObject({ code, err });
  expect(JSON.parse(ran.out).outputs).toHaveLength(1);
});

describe('a fault exits 1 with file, line, column and cause', () => {
  test('in a script', async () => {
    expect(await tidemark(['run', file('job.sql', `${TABLE}\r\nSELECT kk FROM t;`)])).toEqual({
      code: 1,
      out: '',
      err: expect.stringMatching(/^job\.sql:3:8: .*kk.*\n {2}SELECT kk FROM t;\n {9}\^\^\n$/),
    });
  });

  test.each([
    [['-', '--data', `t=${file('bad.csv', 'k,ts\na,soon')}`], /^bad\.csv:2:3: Column ts: "soon"/],
    [
      ['-', '--data', `tt=${file('good.csv', 'k\na')}`],
      /^--data tt: good\.csv is attached to tt, but the script has no such table\..* Name a table tt, or change or remove this flag\.\n$/,
    ],
    [
      [file('stray.json', '{"version": 1, "script": "SELECT 1",\n"data": {"t": {"text": "k"}}}')],
      /^stray\.json:2:10: A file is attached to t, .* Name a table t, or remove this entry\.\n/,
    ],
    [[file('bad.json', '{"version": 1,\n"script": 5}')], /^bad\.json:2:1: script must be string/],
    [[file('inner.json', '{"version": 1, "script": "\\nSELEC 1"}')], /^inner\.json \(script\):2:1: /],
    [[join(folder, 'absent.sql')], /^absent\.sql: There is no such file/],
  ])('%j', async (args, message) => {
    expect(await tidemark(['run', ...args], SORT)).toEqual({ code: 1, out: '', err: expect.stringMatching(message) });
  });

  test('a job that fails still prints what came before', async () => {
    const { code, out, err } = await tidemark(
      ['run', '-', '--format', 'csv'],
      'SELECT 6 / x AS y FROM (VALUES (2), (0)) AS v (x)',
    );
    expect({ code, out }).toEqual({ code: 1, out: 'y\n3\n' });
    expect(err).toMatch(/^<stdin>:1:8: /m);
  });
});

test.each([
  '',
  'walk',
  'run',
  'run a.sql --lesson sort',
  'run --lesson nonesuch',
  'run - --delay 30',
  'run - --delay soon',
  'run - --emit sometimes',
  'run - --data t',
  'run - --data t=-',
  'run - --seed 1.5',
  'run - --format xml',
  'run rows.csv',
  'run - --fail-on rows',
  'test',
  'test -',
  'test . --reporter tap',
  'serve --port 70000',
])('wrong usage exits 2: tidemark %s', async (line) => {
  const { code, out, err } = await tidemark(line.split(' ').filter(Boolean));
  expect({ code, out }).toEqual({ code: 2, out: '' });
  expect(err).toMatch(/error|Usage/);
});

test('lessons lists each by its id, which run takes', async () => {
  const ids = (await tidemark(['lessons'])).out
    .trimEnd()
    .split('\n')
    .map((line) => line.split(' ')[0]);
  expect(ids).toEqual(LESSONS.map(({ lesson }) => lesson?.id));
  expect(await tidemark(['run', '--lesson', 'sort'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('offset 8'),
  });
});
