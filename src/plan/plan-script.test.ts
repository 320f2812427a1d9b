import { describe, expect, test } from 'vitest';
import { FaultError } from '../values/fault';
import { planScript } from './plan-script';

const table = (options = '', more = '') =>
  `CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3)${more}, WATERMARK FOR ts AS ts - INTERVAL '5' SECOND) WITH (${options});`;
const KAFKA = "'connector' = 'kafka'";

function scansOf(job) {
  const nodes = new Set(job.sinks.map(({ input }) => input));
  for (const node of nodes) node.inputs.forEach((input) => nodes.add(input));
  return [...nodes].filter(({ kind }) => kind === 'scan').map((scan) => scan.table);
}

const readOf = (script) => scansOf(planScript(script).jobs.at(-1))[0].read;

function faultOf(script) {
  try {
    planScript(script);
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    const { place, ...fault } = error.fault;
    return { ...fault, at: script.slice(place.span.start, place.span.end) };
  }
  throw new Error('It plans.');
}

describe('a table without a connector', () => {
  test('has $rowtime, partition and offset, and a watermark 180 ms behind', () => {
    const [cloud] = planScript('CREATE TABLE t (a INT, `offset` INT)').tables;
    expect(cloud.columns.map(({ name, hidden }) => [name, hidden])).toEqual([
      ['a', false],
      ['offset', false],
      ['$rowtime', true],
      ['partition', true],
    ]);
    expect(cloud.watermark).toMatchObject({ column: 2, delay: 180 });
  });

  test('takes SOURCE_WATERMARK() and a replaced default', () => {
    const delayOf = (script) => planScript(script).tables[0].watermark.delay;
    expect(delayOf('CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS SOURCE_WATERMARK())')).toBe(180);
    expect(delayOf('CREATE TABLE t (a INT); ALTER TABLE t MODIFY WATERMARK FOR $rowtime AS $rowtime')).toBe(0);
  });

  test('holds what its query writes', () => {
    const changelogOf = (statement) => planScript(`${table()} ${statement}`).tables[1].changelog;
    expect(changelogOf('CREATE TABLE u AS SELECT k FROM t')).toBe('append');
    expect(changelogOf('CREATE TABLE u AS SELECT k, SUM(v) n FROM t GROUP BY k')).toBe('retract');
    expect(changelogOf('CREATE TABLE u (PRIMARY KEY (k) NOT ENFORCED) AS SELECT k, SUM(v) n FROM t GROUP BY k')).toBe(
      'upsert',
    );
  });
});

describe('how a job reads a table', () => {
  test('a hint beats the table, which beats the session', () => {
    const session = "SET 'table.exec.source.idle-timeout' = '1 s';";
    const own = table(`${KAFKA}, 'scan.watermark.idle-timeout' = '2 s'`);
    expect(readOf(`${session} ${table(KAFKA)} SELECT * FROM t`).idleTimeout).toBe(1000);
    expect(readOf(`${session} ${own} SELECT * FROM t`).idleTimeout).toBe(2000);
    expect(
      readOf(`${session} ${own} SELECT * FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0') */`).idleTimeout,
    ).toBe(0);
  });

  test('a source without push-down ignores the watermark options, and says so', () => {
    const script = `${table("'connector' = 'filesystem', 'scan.watermark.emit.strategy' = 'on-event'")} SELECT * FROM t; SELECT k FROM t`;
    expect(readOf(script)).toEqual({ pushedDown: false, emit: 'on-periodic', idleTimeout: 0, bounded: true });
    expect(planScript(script).notices).toMatchObject([{ message: expect.stringContaining('has no effect') }]);
  });

  test('each job has the settings at its place', () => {
    const { jobs } = planScript(
      "SELECT 1; SET 'sql.state-ttl' = '7d'; SELECT 2; SET table.exec.state.ttl=1h; SELECT 3; RESET; SELECT 4",
    );
    expect(jobs.map(({ settings }) => settings.stateTtl)).toEqual([0, 7 * 86_400_000, 3_600_000, 0]);
  });

  test('a statement set reads a table once', () => {
    const sinks = "CREATE TABLE a (k STRING) WITH ('connector' = 'print'); CREATE TABLE b (v INT);";
    const { jobs } = planScript(
      `${table()} ${sinks} EXECUTE STATEMENT SET BEGIN INSERT INTO a SELECT k FROM t; INSERT INTO b SELECT v FROM t; END`,
    );
    expect(jobs.map((job) => [job.sinks.length, scansOf(job).length])).toEqual([[2, 1]]);
  });
});

test('tables over one topic share its fields by name', () => {
  const over = (name, columns, more = '') =>
    `CREATE TABLE ${name} (${columns}) ${more} WITH (${KAFKA}, 'topic' = 'x');`;
  const { topics, tables } = planScript(
    over('a', 'k STRING, v INT', 'DISTRIBUTED BY (v) INTO 3 BUCKETS') + over('b', 'w INT, k STRING'),
  );
  expect(topics).toMatchObject([
    { name: 'a', partitions: 3, partitionKey: [1], fields: [{ name: 'k' }, { name: 'v' }, { name: 'w' }] },
  ]);
  expect(tables[1].columns.map(({ field }) => field)).toEqual([2, 0]);
});

describe('refusals', () => {
  const generated = (options) => `CREATE TABLE g (id INT) WITH (${options})`;
  const views = Array.from({ length: 300 }, (_, at) => `CREATE VIEW v${at + 1} AS SELECT * FROM v${at};`).join('');
  test.each([
    ['a near table', 'CREATE TABLE orders (a INT); SELECT * FROM ordrs', 'invalid', 'ordrs', 'orders'],
    ['a near connector', table("'connector' = 'kafak'"), 'invalid', "'kafak'", "'kafka'"],
    ['a near option', table("'scan.bound.mode' = 'x'"), 'invalid', "'scan.bound.mode'", "'scan.bounded.mode'"],
    ['a near value', table("'scan.watermark.emit.strategy' = 'on_event'"), 'invalid', "'on_event'", "'on-event'"],
    ['a bad duration', "SET 'pipeline.auto-watermark-interval' = 'soon'", 'invalid', "'soon'", undefined],
    [
      'a time as text',
      `${table()} INSERT INTO t VALUES ('a', 1, '2024-01-01 00:00:00')`,
      'invalid',
      "'2024-01-01 00:00:00'",
      "TIMESTAMP '2024-01-01 00:00:00'",
    ],
    ['a bare NULL', `${table()} INSERT INTO t (v) VALUES (NULL)`, 'invalid', 'NULL', 'CAST(NULL AS INT)'],
    ['a short row', `${table()} INSERT INTO t (k, v) VALUES ('a', 1), ('b')`, 'invalid', "('b')", undefined],
    [
      'a wrong column of a query',
      `${table()} INSERT INTO t SELECT k, k AS v, ts FROM t`,
      'invalid',
      'k AS v',
      undefined,
    ],
    [
      'SOURCE_WATERMARK on Kafka',
      `CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS SOURCE_WATERMARK()) WITH (${KAFKA})`,
      'invalid',
      'SOURCE_WATERMARK()',
      "ts - INTERVAL '5' SECOND",
    ],
    [
      'a key on plain Kafka',
      `${table(`${KAFKA}, 'format' = 'json'`, ', PRIMARY KEY (k) NOT ENFORCED')} SELECT * FROM t`,
      'invalid',
      'PRIMARY KEY (k) NOT ENFORCED',
      undefined,
    ],
    ['upserts without a key', `${table("'connector' = 'upsert-kafka'")} SELECT * FROM t`, 'invalid', 't', undefined],
    ['reading a sink', `${table("'connector' = 'print'")} SELECT * FROM t`, 'invalid', 't', undefined],
    [
      'writing a generator',
      `${generated("'connector' = 'datagen'")}; INSERT INTO g VALUES (1)`,
      'invalid',
      'g',
      undefined,
    ],
    [
      'an option of no column',
      `${generated("'connector' = 'datagen', 'fields.idd.min' = '1'")}; SELECT * FROM g`,
      'invalid',
      "'fields.idd.min'",
      "'fields.id.min'",
    ],
    [
      'an empty range',
      `${generated("'connector' = 'datagen', 'fields.id.min' = '5', 'fields.id.max' = '1'")}; SELECT * FROM g`,
      'invalid',
      "'1'",
      undefined,
    ],
    [
      'a faker column without expression',
      `${generated("'connector' = 'faker'")}; SELECT * FROM g`,
      'invalid',
      'id INT',
      undefined,
    ],
    ['a view of itself', 'CREATE VIEW v AS SELECT 1 AS a; ALTER VIEW v AS SELECT * FROM v', 'invalid', 'v', undefined],
    ['the legacy CAST', "SET 'table.exec.legacy-cast-behaviour' = 'ENABLED'", 'unsupported', "'ENABLED'", "'disabled'"],
    ['another catalog', 'USE CATALOG hive', 'unsupported', 'hive', undefined],
    [
      'no such example table',
      'SELECT * FROM examples.marketplace.click',
      'invalid',
      'examples.marketplace.click',
      undefined,
    ],
    ['too many partitions', 'CREATE TABLE t (a INT) DISTRIBUTED INTO 9999 BUCKETS', 'limit', '9999', undefined],
    [
      'a long chain of views',
      `CREATE TABLE v0 (a INT); ${views}`,
      'limit',
      'CREATE VIEW v201 AS SELECT * FROM v200',
      undefined,
    ],
  ])('%s', (_, script, kind, at, suggestion) => expect(faultOf(script)).toMatchObject({ kind, at, suggestion }));
});
