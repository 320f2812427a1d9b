import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { unpackScenario } from '../../scenario/link';
import { command } from '../command.test-support';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'tidemark-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const at = (name: string) => join(folder, name);
const read = (name: string) => readFileSync(at(name), 'utf8');
const tests = (...flags: string[]) => command(folder, ['test', folder, ...flags]);

function write(files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
}

const SQL = `CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
SELECT k FROM t ORDER BY ts;`;
const CSV = 'k,ts\nbee,2025-01-01 00:00:05\na,2025-01-01 00:00:01\n,2025-01-01 00:00:09\n';
const SNAPSHOT = `Tidemark snapshot 1

output: query 1
  | k    |
  | bee  |
  | NULL |

dropped: from t, on the way to query 1
  | partition | offset | k | ts                      |
  | 0         | 1      | a | 2025-01-01 00:00:01.000 |

finding: delay-too-small
`;
const JOB = { 'job.sql': SQL, 'job.t.csv': CSV };
const PASSED = { code: 0, out: 'passed  job.sql: 2 rows, 1 drop, 1 finding\n\n1 passed\n', err: '' };

describe('a snapshot', () => {
  test('is written only by --update', async () => {
    write(JOB);
    expect(await tests()).toMatchObject({ code: 1, out: expect.stringContaining('--update writes job.sql.snapshot') });
    expect(existsSync(at('job.sql.snapshot'))).toBe(false);
    expect(await tests('--update')).toMatchObject({ code: 0, out: expect.stringMatching(/^written job\.sql/) });
    expect(read('job.sql.snapshot').replace(/ {2}# .*offset 1.*\n/, '')).toBe(SNAPSHOT);
    expect(await tests()).toEqual(PASSED);
    expect(await tests('--update')).toEqual(PASSED);
  });

  test.each([
    ['CRLF', SNAPSHOT.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${SNAPSHOT}`, 'utf16le')],
    ['other padding', SNAPSHOT.replace(/ *\| */g, '|').trim()],
    ['comments', `# Why\n${SNAPSHOT}  # Reworded.`],
  ])('still holds with %s', async (_, snapshot) => {
    write({ ...JOB, 'job.sql.snapshot': snapshot });
    expect(await tests()).toEqual(PASSED);
  });

  test('keeps its line ends through --update', async () => {
    write({ ...JOB, 'job.sql.snapshot': 'Tidemark snapshot 1\r\n' });
    await tests('--update');
    expect(read('job.sql.snapshot')).not.toMatch(/[^\r]\n/);
    expect(await tests('--update')).toEqual(PASSED);
  });

  test.each([
    ['a row', SNAPSHOT.replace('bee', 'wasp'), '@@ line 5, output: query 1'],
    ['the order', SNAPSHOT.replace(/(.*bee.*\n)(.*\n)/, '$2$1'), 'output: query 1'],
    ['a drop', SNAPSHOT.replace('| 1 ', '| 2 '), '@@ line 10, dropped: from t'],
    ['a finding', SNAPSHOT.replace(/finding.*/, ''), '+ finding: delay-too-small'],
    ['a merge conflict', `${SNAPSHOT}>>>>>>> theirs\n`, '- >>>>>>> theirs'],
    ['nothing in it', '', 'does not start with'],
    ['bytes', Buffer.from([0, 159, 0, 0, 255, 0, 1, 2]), 'job.sql.snapshot'],
    ['a newer format', SNAPSHOT.replace('1', '2'), 'from a newer Tidemark'],
  ])('fails for %s, until --update', async (_, snapshot, words) => {
    write({ ...JOB, 'job.sql.snapshot': snapshot });
    expect(await tests()).toMatchObject({ code: 1, out: expect.stringContaining(words) });
    await tests('--update');
    expect(await tests()).toEqual(PASSED);
  });

  test('tells apart values that look alike', async () => {
    const values = ["'NULL'", 'CAST(NULL AS STRING)', "''", "' '", "'a b'", "'a  b'", "'a|b'", "'a | b'", `'"a|b"'`];
    const written = [];
    for (const value of [...values, "'a\nb'", "'a\n# c'", "'a\\nb'"]) {
      write({ 'job.sql': `SELECT ${value} AS v` });
      for (const snapshot of written) {
        write({ 'job.sql.snapshot': snapshot });
        expect((await tests()).code, `${value} against ${snapshot}`).toBe(1);
      }
      await tests('--update');
      expect((await tests()).code).toBe(0);
      written.push(read('job.sql.snapshot'));
    }
  });

  test('without its job fails, and --update removes it, but never a file of another tool', async () => {
    write({ ...JOB, 'gone.sql.snapshot': SNAPSHOT, 'other.json.snapshot': '{}', 'job.sql.snapshot': SNAPSHOT });
    expect(await tests()).toMatchObject({ code: 1, out: expect.stringContaining('FAILED  gone.sql: The job is gone') });
    expect((await tests('--update')).code).toBe(0);
    expect(readdirSync(folder)).toEqual(['job.sql', 'job.sql.snapshot', 'job.t.csv', 'other.json.snapshot']);
  });
});

describe('a difference', () => {
  test('prints a diff, and a link to the run with its data and flags', async () => {
    write({ ...JOB, 'job.sql.snapshot': SNAPSHOT });
    const { code, out } = await tests('--delay', '5s', '--bounded');
    expect(code).toBe(1);
    expect(out).toContain('      | k |\n    + | a |\n      | bee |\n');
    expect(out).toContain('    - finding: delay-too-small\n');
    const parameters = new URLSearchParams(new URL(/http:\S+/.exec(out)[0]).hash.slice(1));
    expect([parameters.get('step'), parameters.get('output')]).toEqual(['end', 'query 1']);
    expect(await unpackScenario(parameters.get('scenario'))).toMatchObject({
      script: expect.stringContaining("INTERVAL '5' SECOND"),
      data: { t: { text: CSV } },
      assume: false,
    });
  });

  test.each([200, 5000])('in %i rows is cut short', async (count) => {
    const rows = (word: string) => `k\n${Array.from({ length: count }, (_, index) => word + index).join('\n')}`;
    write({
      'job.sql': "CREATE TABLE t (k STRING) WITH ('connector' = 'kafka'); SELECT k FROM t",
      'job.t.csv': rows('a'),
    });
    await tests('--update');
    write({ 'job.t.csv': rows('b') });
    const { out } = await tests();
    expect(out).toMatch(/- \| a0 \|[^]*… and .*more/);
    expect(out.split('\n').length).toBeLessThan(100);
  });
});

describe('finding jobs', () => {
  test('a folder gives its scripts and scenarios, with the data that is named after each', async () => {
    write({
      ...JOB,
      'job.v2.sql': SQL,
      'job.v2.t.json': '[{"k": "x", "ts": "2025-01-01 00:00:01"}]',
      'deep/saved.json': JSON.stringify({ version: 1, script: 'SELECT 1' }),
      'package.json': '{"version": "1.0.0", "scripts": {}}',
      'schema.sql': SQL.replace(/SELECT.*/, ''),
      'node_modules/other/a.sql': 'nonsense',
      '.git/a.sql': 'nonsense',
    });
    const { code, out } = await tests('--update');
    expect(code).toBe(0);
    expect(out.split('\n').filter((line) => !line.startsWith(' '))).toEqual([
      'written job.sql: 2 rows, 1 drop, 1 finding',
      'written job.v2.sql: 1 row, 0 drops, 0 findings',
      'skipped schema.sql: The script has no query.',
      `written ${join('deep', 'saved.json')}: 1 row, 0 drops, 0 findings`,
      '',
      '3 written, 1 skipped',
      '',
    ]);
  });

  test("a shell's * runs each job once", async () => {
    write({ ...JOB, 'job.sql.snapshot': SNAPSHOT });
    expect(await command(folder, ['test', ...readdirSync(folder).map(at)])).toEqual(PASSED);
  });

  test('the data may be compressed', async () => {
    write({ 'job.sql': SQL, 'job.t.csv.gz': gzipSync(CSV), 'job.sql.snapshot': SNAPSHOT });
    expect(await tests()).toEqual(PASSED);
  });

  test('--data takes the place of the file beside a job', async () => {
    write({ 'job.sql': SQL, 'job.t.csv': 'k\n', 'rows.csv': CSV, 'job.sql.snapshot': SNAPSHOT });
    expect(await tests('--data', `t=${at('rows.csv')}`)).toEqual(PASSED);
  });

  test('testing nothing is no success', async () => {
    expect(await tests()).toMatchObject({ code: 1, err: expect.stringContaining('There is no job here') });
    expect(await command(folder, ['test', at('absent')])).toMatchObject({
      code: 1,
      err: 'absent: There is no such file or folder.\n',
    });
    write({ 'schema.sql': SQL.replace(/SELECT.*/, '') });
    expect(await tests()).toMatchObject({ code: 1, err: 'Nothing was tested.\n' });
  });

  test('a job without rows is told where they go', async () => {
    write({ 'job.sql': SQL });
    expect((await tests('--update')).out).toContain('JOB.TABLE.csv');
  });
});

test.each([
  [{ 'a.sql': 'SELECT nope' }, /a\.sql:1:8: /],
  [{ 'a.sql': 'SELECT 6 / x FROM (VALUES (2), (0)) AS v (x)' }, /a\.sql:1:8: [^]*http:/],
  [{ 'a.tidemark.json': '{"version": 1' }, /a\.tidemark\.json:1:\d+: /],
  [{ 'a.sql': SQL, 'a.t.csv': 'k,ts\na,soon' }, /a\.t\.csv:2:3: /],
  [{ 'a.sql': SQL, 'a.tt.csv': CSV }, /a\.tt\.csv: .*no such table.*rename the file/],
  [{ 'a.sql': SQL, 'a.t.csv': CSV, 'a.t.tsv': CSV }, /a\.t\.csv and a\.t\.tsv are both for t/],
])('a job that cannot run gets no snapshot, and the others still run: %#', async (files, message) => {
  write({ ...JOB, ...files });
  const { code, out } = await tests('--update');
  expect({ code, out }).toEqual({ code: 1, out: expect.stringMatching(message) });
  expect(out).toContain('1 could not run, 1 written');
  expect(readdirSync(folder).filter((name) => name.endsWith('.snapshot'))).toEqual(['job.sql.snapshot']);
});

test('a test is strict unless told, and its snapshot lists what was assumed', async () => {
  write({ ...JOB, 'job.sql': `USE CATALOG prod;\n${SQL}` });
  expect(await tests('--update')).toMatchObject({ code: 1, out: expect.stringContaining('--assume') });
  expect(await tests('--update', '--assume')).toMatchObject({
    code: 0,
    out: expect.stringContaining('on 1 assumption'),
  });
  expect(read('job.sql.snapshot')).toMatch(/^assumed: .*prod/m);
  expect((await tests('--assume')).code).toBe(0);
  write({ 'job.sql': `USE CATALOG other;\n${SQL}` });
  expect(await tests('--assume')).toMatchObject({ code: 1, out: expect.stringMatching(/\+ assumed: .*other/) });
});

test('the JUnit report counts each kind, and keeps text as text', async () => {
  write({
    ...JOB,
    'job.sql.snapshot': SNAPSHOT,
    'a&b.sql': `SELECT '</failure>]]>\x01\uffff' AS v`,
    'a&b.sql.snapshot': 'Tidemark snapshot 1',
    'refused.sql': 'SELECT "<"',
    'schema.sql': '-- Nothing yet.',
  });
  const { code, out, err } = await tests('--reporter', 'junit');
  expect({ code, err }).toEqual({ code: 1, err: (await tests()).out });
  expect(out).toContain('<testsuite name="tidemark" tests="4" failures="1" errors="1" skipped="1"');
  expect(out).toContain('<testcase name="a&#38;b.sql"');
  expect(out).toContain('&#60;/failure&#62;]]&#62;\\u0001\ufffd');
  const betweenTags = out.replace(/<[?/]?\w+(?: \w+="[^"<]*")*[?/]?>/g, '');
  expect(betweenTags).not.toMatch(/[<>]|&(?!#\d+;)|[^\P{Cc}\n]/u);
});
