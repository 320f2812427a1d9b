import { beforeEach, expect, test, vi } from 'vitest';
import { LESSONS } from '../lessons/catalog';

beforeEach(() => vi.resetModules());

async function loadedFor(script) {
  const { loadPlannerFor, rareParts } = await import('./load-planner');
  await loadPlannerFor(script);
  return { rareParts, ...(await import('./plan-script')) };
}

test('the first lesson loads none of the rare parts', async () => {
  expect((await loadedFor(LESSONS[0].script)).rareParts).toThrow('not loaded');
});

test.each([
  'alter table t add m int; SELECT m FROM t',
  "SELECT /*+ STATE_TTL('t' = '1 s') */ COUNT(*) FROM t",
  'SELECT * FROM t match_recognize (ORDER BY $rowtime MEASURES A.n AS n PATTERN (A) DEFINE A AS TRUE)',
  `CREATE TABLE d (n INT) WITH ('connector' = 'jdbc');
   SELECT d.n FROM (SELECT n, PROCTIME() AS p FROM t) a JOIN d FOR system_time AS OF a.p ON a.n = d.n`,
  "CREATE TABLE g (n INT) WITH ('connector' = 'datagen'); SELECT * FROM g",
  "CREATE TABLE g (n INT) WITH ('connector' = 'faker', 'fields.n.expression' = '1'); SELECT * FROM g",
])('%s loads what it needs', async (sql) => {
  const script = `CREATE TABLE t (n INT); ${sql}`;
  expect((await loadedFor(script)).planScript(script).jobs).toHaveLength(1);
});
