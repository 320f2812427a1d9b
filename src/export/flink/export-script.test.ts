import { expect, test } from 'vitest';
import type { Scenario } from '../../scenario/scenario';
import { tokenize } from '../../sql/lexer';
import { exportToFlink } from './export-script';

// What Flink makes of these scripts is checked by `npm run conformance:export`.
const exported = (script: string, more: Partial<Scenario> = {}, connector: 'kafka' | 'filesystem' = 'kafka') =>
  exportToFlink({ version: 1, script, ...more }, { connector, brokers: 'localhost:9092', folder: '/data' });

const table = (options: string) => `CREATE TABLE t (k STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'topic' = 'production'${options});
INSERT INTO t VALUES ('b', TIMESTAMP '2025-01-01 00:00:05'), ('a', TIMESTAMP '2025-01-01 00:00:01'),
  ('c', TIMESTAMP '2025-01-01 00:00:09');\n`;
const ON_EVENT = table(", 'scan.watermark.emit.strategy' = 'on-event'");
const SORT = 'SELECT k FROM t ORDER BY ts;';
const WINDOWS =
  "SELECT COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND) GROUP BY window_start, window_end;";

test("rows go to a topic of their own, in arrival order, ahead of the script's statements", async () => {
  const feeds = { t: { arrival: { mode: 'explicit' as const, times: [20, 10, 30] } } };
  const { script, verdict, expected } = await exported(ON_EVENT + SORT, { feeds });
  expect(script).toMatch(/\('a', .*\n.*\('b', .*\n.*\('c', [^]*CREATE TABLE t /);
  expect(script).toContain("'topic' = 'tidemark-t'");
  expect(script).not.toContain('production');
  expect({ verdict, rows: expected[0].rows }).toEqual({ verdict: 'same', rows: ['["a"]', '["b"]', '["c"]'] });
});

test.each([
  [table('') + SORT, 'kafka', 'timing', 'change with where the periodic watermarks fall'],
  [`${ON_EVENT}SELECT RAND() FROM t;`, 'kafka', 'timing', 'RAND'],
  [`${ON_EVENT}SELECT PROCTIME() FROM t;`, 'kafka', 'timing', 'real clock'],
  [ON_EVENT + WINDOWS, 'kafka', 'same', 'runs until you stop it'],
  [ON_EVENT + WINDOWS, 'filesystem', 'different', 'files end'],
] as const)('the verdict has its reason: %#', async (script, connector, verdict, reason) => {
  const made = await exported(script, {}, connector);
  expect(made.verdict).toBe(verdict);
  expect(made.notes.join('\n')).toContain(reason);
});

test("Confluent Cloud's columns and settings become Flink's", async () => {
  const { script } = await exported(
    `SET 'sql.state-ttl' = '7d'; SET 'client.x' = 'y';
    CREATE TABLE c AS SELECT price, \`$rowtime\` AS seen FROM examples.marketplace.orders;`,
    { runFor: 100 },
  );
  expect(script).toContain("SET 'table.exec.state.ttl' = '7d'");
  expect(script).toContain("`$rowtime` TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' VIRTUAL");
  expect(script).toContain('INSERT INTO c\nSELECT price, `$rowtime` AS seen FROM orders;');
  expect(script).not.toMatch(/'client\.|'sql\./);
});

test('a * beside $rowtime leaves that column out, on Flink as here', async () => {
  const { script, expected } = await exported(
    "CREATE TABLE t (k STRING); INSERT INTO t VALUES ('a'); SELECT * FROM t WHERE `$rowtime` IS NOT NULL;",
  );
  expect(script).toContain("SET 'table.column-expansion-strategy' = 'EXCLUDE_ALIASED_VIRTUAL_METADATA_COLUMNS'");
  expect(expected[0].rows).toEqual(['["a"]']);
});

test('a table that is dropped and made again gets a topic and rows of its own', async () => {
  const made = (column: string, value: string) =>
    `CREATE TABLE t (${column}); INSERT INTO t VALUES (${value}); SELECT * FROM t;`;
  const { locations, expected } = await exported(`${made('a INT', '1')} DROP TABLE t; ${made('b STRING', "'x'")}`);
  expect(locations).toEqual(['tidemark-t', 'tidemark-t_1']);
  expect(expected.map(({ rows }) => rows)).toEqual([['["1"]'], ['["x"]']]);
});

test('neither a value nor a title can become a statement', async () => {
  const attack = "'); DROP TABLE t; --";
  const { script } = await exported(ON_EVENT + SORT, {
    title: 'x\nDROP TABLE t;',
    data: { t: { text: `k,ts\n"${attack}",2025-01-01` } },
  });
  const tokens = tokenize(script);
  expect(tokens.filter(({ key }) => key === 'DROP')).toEqual([]);
  expect(tokens).toContainEqual(expect.objectContaining({ kind: 'string', text: attack }));
});

test('many rows go in a file that the script reads', async () => {
  const { script, files } = await exported(ON_EVENT + SORT, {
    data: { t: { text: 'k,ts\n' + 'a,2025-01-01\n'.repeat(1500) } },
  });
  expect(files).toEqual([{ name: 't.jsonl', text: '{"k":"a","ts":"2025-01-01 00:00:00.000"}\n'.repeat(1500) }]);
  expect(script).toContain("'path' = '/data/t.jsonl'");
});

test('what the SQL client cannot do is refused with the way out', async () => {
  const backwards = `${ON_EVENT}CREATE TABLE u (k STRING); SELECT * FROM u; INSERT INTO u SELECT k FROM t;`;
  await expect(exported(backwards)).rejects.toThrow('Move the statement that writes u above');
  const upserts = 'CREATE TABLE u (k STRING, PRIMARY KEY (k) NOT ENFORCED); SELECT * FROM u;';
  await expect(exported(upserts, {}, 'filesystem')).rejects.toThrow('Choose Kafka');
});

test('each example table is declared under a plain name, and a faker table that a hint changes is refused', async () => {
  const join = 'SELECT url FROM examples.marketplace.orders JOIN examples.marketplace.clicks ON customer_id = user_id';
  expect(JSON.stringify(await exported(join, { runFor: 40 }))).toContain('FROM orders JOIN clicks ON');
  const hinted = `CREATE TABLE f (n INT) WITH ('connector' = 'faker', 'fields.n.expression' = '1', 'number-of-rows' = '2');
    SELECT * FROM f /*+ OPTIONS('number-of-rows' = '1') */`;
  await expect(exported(hinted)).rejects.toThrow('Declare a second table');
});

test('a faker table that is looked up keeps its connector', async () => {
  const { script, notes } = await exported(`${ON_EVENT}
    CREATE TABLE f (k STRING) WITH ('connector' = 'faker', 'fields.k.expression' = 'x');
    SELECT f.k FROM (SELECT k, PROCTIME() AS pt FROM t) s JOIN f FOR SYSTEM_TIME AS OF pt ON s.k = f.k;`);
  expect(script).toContain("'connector' = 'faker'");
  expect(notes.filter((note) => / f[ ,]/.test(note))).toEqual([expect.stringContaining("flink-faker connector's jar")]);
});

test.each([
  [{ assume: true }, 'Assumed: '],
  [{ variables: { DELAY: '7' } }, "INTERVAL '7' SECOND"],
])('what the page assumed or was given is written into the script: %j', async (more, words) => {
  const script = ON_EVENT.replace('AS ts', "AS ts - INTERVAL '${DELAY}' SECOND") + SORT;
  const made = await exported(script, { version: 2, ...more });
  expect(made.script).toContain(words);
  expect(made.script.replace(/^--.*$/gm, '')).not.toContain('${');
});

test('a stand-in is not exported', async () => {
  const script = `${ON_EVENT}CREATE FUNCTION mask AS 'com.example.Mask'; SELECT mask(k) FROM t;`;
  await expect(exported(script, { version: 2, assume: true })).rejects.toThrow('mask is a stand-in');
});
