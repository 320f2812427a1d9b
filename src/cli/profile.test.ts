import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { kcatDump, PER_MINUTE, READINGS } from '../explain/profile/dumps.test-support';
import { run } from '../index';
import { command } from './command.test-support';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-'));
afterAll(() => rmSync(folder, { recursive: true }));

const JOB = READINGS + PER_MINUTE;
const DUMP = kcatDump('slow-clock', { records: 3000 });
writeFileSync(join(folder, 'dump.jsonl'), DUMP);
const tidemark = (name, ...flags) =>
  command(folder, [name, '-', '--data', `t=${join(folder, 'dump.jsonl')}`, ...flags], JOB);
const json = async (name, ...flags) => JSON.parse((await tidemark(name, '--format', 'json', ...flags)).out);

test('profile replays a dump, and run confirms its figures', async () => {
  const { dropped } = await json('run', '--arrival', 'recorded');
  const profile = await json('profile');
  const figures = { delay: expect.any(Number), lost: expect.any(Number) };
  expect(profile).toEqual({
    tables: [
      {
        table: 't',
        records: 3000,
        lost: dropped.length,
        delays: [0.99, 0.999, 1].map((share) => ({ share, ...figures })),
        culprits: [
          { column: 'device', value: 'd17', lost: dropped.filter(({ values }) => values.device === 'd17').length },
        ],
      },
    ],
  });
  for (const { delay, lost } of profile.tables[0].delays)
    expect((await json('run', '--arrival', 'recorded', '--delay', `${delay}ms`)).dropped).toHaveLength(lost);
});

test('a backlog that drops nothing says so, with the other figure', async () => {
  const lost = (await json('run', '--arrival', 'recorded')).dropped.length;
  const { dropped, findings, notices } = await json('run');
  expect(dropped).toEqual([]);
  expect(findings[0]).toEqual({
    code: 'backlog-hides-drops',
    message: expect.stringContaining(`loses ${lost} records`),
  });
  expect(notices.join()).toContain('--arrival recorded');
  expect((await tidemark('run')).out).toContain(`none dropped as a backlog, but ${lost} lost as recorded\n`);
  expect((await tidemark('profile', '--arrival', 'backlog')).out).toContain(`the same job loses ${lost} records`);
});

test('a table that two queries read is profiled once, for both', async () => {
  const args = ['-', '--data', `t=${join(folder, 'dump.jsonl')}`, '--format', 'json', '--arrival', 'recorded'];
  const script = `${JOB}\nSELECT id FROM t ORDER BY ts;\nSELECT id FROM t;`;
  const of = async (name, ...flags) => JSON.parse((await command(folder, [name, ...args, ...flags], script)).out);
  const [{ tables }, { dropped }] = [await of('profile'), await of('run')];
  expect(tables).toMatchObject([{ records: 3000, lost: new Set(dropped.map(({ values }) => values.id)).size }]);
  expect((await of('run', '--delay', `${tables[0].delays[2].delay}ms`)).dropped).toEqual([]);
});

test('the other formats', async () => {
  expect((await tidemark('profile')).out).toMatch(/device d17: \d+ of \d+, about 11 min behind\. A slow clock/);
  expect((await tidemark('profile', '--format', 'csv')).out).toMatch(/table,share,delay,lost\s+t,0.99,\d+,\d+/);
  expect((await tidemark('profile', '--format', 'html')).out).toContain('<b>device d17</b>');
  expect((await tidemark('profile', '--fail-on', 'drops')).code).toBe(1);
  expect((await command(folder, ['profile', '-'], 'SELECT 1;')).out).toContain('nothing to profile');
});

const SORT = `CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
  SELECT k FROM t ORDER BY ts;`;
const at = (seconds) => `2025-01-01 09:00:0${seconds}`;
const CSV = ['k,ts,seen', `a,${at(2)},${at(2)}`, `b,${at(5)},${at(9)}`, `c,${at(1)},${at(1)}`].join('\n');
const droppedBy = async (arrival, text = CSV) =>
  (await run(SORT, { data: { t: text }, arrival })).dropped.map(({ values }) => values.k);

test('live keeps the order of the file, and a column gives its own', async () => {
  expect([await droppedBy('backlog'), await droppedBy('live'), await droppedBy('column:seen')]).toEqual([
    [],
    ['c'],
    [],
  ]);
  expect((await run(SORT, { data: { t: CSV } })).findings[0].message).toContain(
    '(--arrival live), the same job loses 1 record',
  );
});

test("a column does not reorder a dump's partition", async () => {
  const lines = [
    [2, 2],
    [5, 9],
    [1, 1],
  ].map(([ts, seen], offset) => {
    const payload = JSON.stringify({ k: 'abc'[offset], ts: at(ts), seen: at(seen) });
    return JSON.stringify({ topic: 'x', partition: 0, offset, tstype: 'create', ts: 1, broker: 1, key: null, payload });
  });
  expect(await droppedBy('column:seen', lines.join('\n'))).toEqual(['c']);
});

test('an unknown arrival is refused', async () => {
  expect(await tidemark('run', '--arrival', 'soon')).toMatchObject({
    code: 2,
    err: expect.stringContaining('recorded, backlog'),
  });
  expect((await tidemark('run', '--arrival', 'column:nope')).err).toContain('nope');
  await expect(run(SORT, { arrival: 'soon' })).rejects.toThrow('Option arrival');
});
