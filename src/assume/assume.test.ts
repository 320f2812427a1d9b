import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyControls, readControls } from '../controls/controls';
import { withSamplesWritten, writeAssumption } from '../controls/write-assumption';
import { run } from '../index';
import {
  assuming,
  COLUMNS,
  JOB,
  outcome,
  QUERY,
  refusals,
  ROWS,
  TABLE,
  WINDOWS,
} from '../library/assuming.test-support';
import { canWrite, changeAssumption } from '../scenario/assumption';
import { mutations } from '../scenario/mutations.test-support';
import { FaultError } from '../values/fault';
import { analyseScenario } from './analyse-scenario';

const DEPLOYED = readFileSync(new URL('fixtures/deployed-job.sql', import.meta.url), 'utf8');
const withOptions = (options) => JOB.replace("'connector' = 'kafka'", options);

describe('what is missing is assumed, listed at its place, and can be written in', () => {
  test.each([
    ['catalog:lake', 'lake', `CREATE CATALOG lake WITH ('type' = 'iceberg'); USE CATALOG lake;\n${JOB}`],
    ['catalog:env', 'env.default_database.turnstile', JOB.replaceAll('turnstile', 'env.default_database.turnstile')],
    ['database:transit', 'transit', `USE transit;\n${JOB}`],
    ['variable:DELAY', '${DELAY}', JOB.replace("'2'", "'${DELAY}'")],
    ['variable:size', '{{ size | default(1) }}', JOB.replace("'1'", "'{{ size | default(1) }}'")],
    ['variable:your-table', '<your-table>', JOB.replaceAll('turnstile', '<your-table>')],
    ['variable:SASL', '${SASL}', withOptions("${SASL}, 'connector' = 'kafka'")],
    ['options:dots', '...', withOptions("'connector' = 'kafka', ...")],
    ['options:dots', '…', withOptions("'connector' = 'kafka' … 'format' = 'json'")],
    ['options:quotes', 'connector', withOptions('connector = kafka')],
    ['options:quotes', '3 s', `SET execution.checkpointing.interval = 3 s;\n${JOB}`],
    ['options:Flink 1.x', "'connector.type'", withOptions("'connector.type' = 'kafka', 'format.type' = 'json'")],
    ['semicolons:missing', ')', JOB.replaceAll(';', '')],
    [
      'metadata:value.source.lsn',
      "'value.source.lsn'",
      JOB.replace('INT,', "INT, lsn BIGINT METADATA FROM 'value.source.lsn' VIRTUAL,"),
    ],
    [
      'metadata:offset',
      "'offset'",
      JOB.replace('INT,', "INT, `offset` BIGINT METADATA VIRTUAL, n INT METADATA FROM 'offset' VIRTUAL,"),
    ],
    ['table:dropped stale', 'DROP TABLE stale', `DROP TABLE stale;\n${JOB}`],
    ['table:tally', 'tally', JOB.replace('SELECT', 'INSERT INTO tally SELECT')],
    ['left-out:1', 'CREATE MODEL', `CREATE MODEL m INPUT (a INT) OUTPUT (b INT) WITH ('provider' = 'x');\n${JOB}`],
  ])('%s', async (id, at, script) => {
    const { rows, assumptions } = await outcome(assuming(script));
    expect(rows).toEqual([[['5']]]);
    expect(assumptions.map((each) => [each.id, script.slice(each.span.start, each.span.end)])).toEqual([[id, at]]);
    expect((await refusals({ version: 2, script }))[0].assumable).toBe(true);
    const written = await writeAssumption(assuming(script), id);
    expect(await outcome({ ...written, assume: false })).toEqual({ rows, assumptions: [] });
  });
});

test.each([
  JOB,
  withOptions("'connector' = 'kafka', 'topic' = 'x'").replace('gate STRING', 'gate STRING -- ${NOTE}\n'),
  `${TABLE}; ${ROWS}; SELECT * FROM turnstile MATCH_RECOGNIZE (ORDER BY seen MEASURES SUM(A.riders) AS n PATTERN (A{2}) DEFINE A AS TRUE)`,
  `${TABLE}; ${ROWS}; SELECT REGEXP(gate, '\\p{Alpha}{5}'), '<b>', CAST(NULL AS ARRAY<INT>) FROM turnstile`,
])('a whole script assumes nothing: %#', async (script) => {
  expect(await outcome(assuming(script))).toEqual(await outcome({ version: 2, script }));
});

test('a deployed job runs unedited, with what matters to timing first', async () => {
  const { rows, assumptions } = await outcome(assuming(DEPLOYED));
  expect(rows.map(({ length }) => length > 2)).toEqual([true, true]);
  expect(assumptions.slice(0, 2).map(({ id, line, affectsTiming }) => [id, line, affectsTiming])).toEqual([
    ['variable:IDLE_TIMEOUT', 9, true],
    ['variable:WM_DELAY', 22, true],
  ]);
  expect(assumptions.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['jar', 'catalog', 'function', 'table', 'samples']),
  );
  expect((await outcome(await withSamplesWritten(assuming(DEPLOYED)))).rows).toEqual(rows);
});

test('a variable takes the value given, with or without assuming', async () => {
  const script = JOB.replace("'2'", "'${DELAY}'");
  expect((await outcome({ version: 2, script, variables: { DELAY: '40' } })).rows).toEqual([[]]);
  const [variable] = (await outcome(assuming(script))).assumptions;
  const changed = await outcome(changeAssumption(assuming(script), variable, '40'));
  expect(changed).toMatchObject({ rows: [[]], assumptions: [{ value: '40' }] });
  expect(await refusals(assuming(script, { variables: { DELAY: 'soon' } }))).toMatchObject([
    { at: expect.stringContaining('${DELAY}') },
  ]);
});

test("an unknown connector's watermarks are an assumption that can be changed", async () => {
  const scenario = assuming(withOptions("'connector' = 'kafka-x', 'scan.watermark.idle-timeout' = '3 s'"));
  const [connector] = (await outcome(scenario)).assumptions;
  expect(connector).toMatchObject({
    affectsTiming: true,
    message: expect.stringMatching(/assumes that watermarks are made after.*Did you mean 'kafka'/),
  });
  expect(analyseScenario(scenario).program.notices[0].message).not.toContain('has no effect');
  expect(readControls(scenario).tables[0].pushedDown).toBe(false);
  expect(readControls(changeAssumption(scenario, connector, 'kafka')).tables[0].pushedDown).toBe(true);
});

test("Confluent Cloud's settings choose the catalog and database", async () => {
  const script =
    "SET 'sql.current-catalog' = 'examples'; SET 'sql.current-database' = 'marketplace'; SELECT order_id FROM orders LIMIT 1";
  expect((await outcome(assuming(script, { runFor: 1000 }))).rows[0]).toHaveLength(1);
});

test('a static partition gives its columns one value', async () => {
  const sink = "CREATE TABLE o (d STRING, n INT, h INT) PARTITIONED BY (d, h) WITH ('connector' = 'filesystem')";
  const script = `${sink}; ${JOB.replace('SELECT', "INSERT INTO o PARTITION (d = 'monday', h = '8') SELECT")}`;
  expect((await outcome({ version: 2, script })).rows).toEqual([[['monday', '5', '8']]]);
});

test('a materialized table is kept fresh', async () => {
  const script = JOB.replace('SELECT', "CREATE MATERIALIZED TABLE m FRESHNESS = INTERVAL '1' MINUTE AS SELECT");
  expect(await outcome(assuming(script))).toMatchObject({
    rows: [[['5']]],
    assumptions: [{ id: 'table:materialized' }],
  });
});

test('a table that states no format is a changelog if its file holds changes', async () => {
  const change = (op, before, after) => JSON.stringify({ before, after, op });
  const text = [change('c', null, { n: 1 }), change('u', { n: 1 }, { n: 2 })].join('\n');
  const script = "CREATE TABLE t (n INT) WITH ('connector' = 'kafka'); SELECT n FROM t";
  expect((await outcome({ version: 2, script, data: { t: { text } } })).rows).toEqual([[['2']]]);
});

test('a script with only DDL shows its watermarked table', async () => {
  const { rows, assumptions } = await outcome(assuming(`${TABLE}; ${ROWS}; CREATE TABLE other (a INT)`));
  expect(rows.map(({ length }) => length)).toEqual([3]);
  expect(assumptions.map(({ kind }) => kind)).toEqual(['query']);
});

describe('an undeclared table is guessed from its uses', () => {
  const ddlOf = (script) =>
    analyseScenario(assuming(script)).assumptions.map(({ value }) =>
      value?.replace(/\s+/g, ' ').replace(/ - INTERVAL '5' SECOND| WITH \('connector' =|CREATE TABLE /g, ''),
    );

  test.each([
    [
      `CREATE TABLE o (n BIGINT) WITH ('connector' = 'print'); INSERT INTO o SELECT SUM(riders) ${WINDOWS}`,
      ["turnstile ( seen TIMESTAMP(3), riders BIGINT, WATERMARK FOR seen AS seen ) 'kafka')"],
    ],
    [
      'SELECT o.n * r.rate FROM o JOIN r FOR SYSTEM_TIME AS OF o.ts ON o.k = r.k',
      [
        "o ( k STRING, ts TIMESTAMP(3), n INT, WATERMARK FOR ts AS ts ) 'kafka')",
        "r ( k STRING, rate DOUBLE, event_time TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR event_time AS event_time ) 'upsert-kafka')",
      ],
    ],
    [
      'SELECT c.name FROM o JOIN c FOR SYSTEM_TIME AS OF o.proc_time ON o.k = c.k AND c.k > 3',
      [
        "o ( k INT, proc_time AS PROCTIME() ) 'kafka')",
        "c ( k INT, name STRING, PRIMARY KEY (k) NOT ENFORCED ) 'jdbc')",
      ],
    ],
    [
      "SELECT body.geo.city, tags['a'], items[1] + 1 FROM t WHERE NOT test",
      ["t ( body ROW<`geo` ROW<`city` STRING>>, tags MAP<STRING, STRING>, items ARRAY<INT>, test BOOLEAN ) 'kafka')"],
    ],
    [
      'SELECT item.price * 2 FROM t CROSS JOIN UNNEST(items) AS item',
      ["t ( items ARRAY<ROW<`price` DOUBLE>> ) 'kafka')"],
    ],
    [
      "INSERT INTO mid SELECT 'a' AS k, 1 + 1; SELECT k, total, note FROM mid",
      ["mid ( k STRING, total INT, note AS CAST(NULL AS STRING) ) 'kafka')"],
    ],
    ['SELECT CAST(ROW(season, note) AS ROW<s INT, n STRING>) FROM t', ["t ( season INT, note STRING ) 'kafka')"]],
    ['SELECT a FROM t ORDER BY `$rowtime`', ['t ( a STRING )']],
  ])('%s', (script, expected) => {
    expect(ddlOf(script)).toEqual(expected);
  });

  test('the controls edit its DDL and leave the script alone', () => {
    const edited = applyControls(assuming(QUERY), { delay: 9000, emit: 'on-event', idleTimeout: 4000 });
    expect(edited.script).toBe(QUERY);
    expect(readControls(edited).tables).toMatchObject([{ delay: 9000, emit: 'on-event', idleTimeout: 4000 }]);
  });

  test("a mistake in the user's DDL is placed there", async () => {
    const assumed = { 'table:turnstile': 'CREATE TABLE turnstile (seen TIMESTMP)' };
    expect(await refusals(assuming(QUERY, { assumed }))).toMatchObject([{ at: 'assumed.table:turnstile' }]);
  });
});

test.each([
  [JOB.replace(/, WATERMARK.*SECOND/, ''), 'seen', /needs a time attribute/],
  [JOB.replace('TABLE turnstile,', 'TABLE turnstle,'), 'turnstle', /Did you mean turnstile/],
  [JOB.replace('SUM(', 'SUMM('), 'SUMM', /Did you mean SUM/],
  [JOB.replace('SUM(riders', 'SUM(ridres'), 'ridres', /Did you mean riders/],
  [withOptions("'connector' = 'kafak'"), "'kafak'", /Did you mean 'kafka'/],
  [`${QUERY}; ${TABLE}`, 'turnstile', /above this one/],
  [`${TABLE}; ${JOB}`, 'turnstile', /already a table/],
  [JOB.replace('CREATE', 'CREAT'), 'CREAT', /Did you mean CREATE/],
  [`${JOB} BEGIN STATEMENT SET; INSERT INTO o SELECT 1; END STATEMENT SET;`, 'END STATEMENT SET', /Write END;/],
  [`${JOB} CREATE TABLE archive (gate STRING) STORED AS orc`, 'STORED AS', /Hive's dialect/],
])('a real mistake is never assumed away: %#', async (script, at, message) => {
  expect(await refusals(assuming(script))).toMatchObject([{ at, message: expect.stringMatching(message) }]);
  expect((await refusals({ version: 2, script }))[0].assumable).toBeUndefined();
});

test('a refusal does not list what would only be left out', async () => {
  expect(await refusals(assuming(`CALL p(); ${TABLE}; SELECT gat FROM turnstile`))).toMatchObject([{ at: 'gat' }]);
});

test("every statement's mistake is reported at once, without echoes", async () => {
  const script = `${TABLE}; SELECT gat FROM turnstile; CREATE TABLE b (a INTT); SELECT a FROM b; SELECT 1 +; SELECT SUMM(1)`;
  for (const assume of [false, true]) {
    expect((await refusals({ version: 2, script, assume })).map(({ at }) => at)).toEqual(['gat', 'INTT', ';', 'SUMM']);
  }
});

test('the library lists assumptions, findings name theirs, and a strict refusal mentions --assume', async () => {
  const script = `USE transit; CREATE TABLE turnstile (${COLUMNS}) WITH ('connector' = 'kafka'); ${QUERY}`;
  await expect(run(script)).rejects.toThrow(/--assume/);
  const { assumptions, findings } = await run(script, { assume: true });
  expect(assumptions.map(({ id }) => id)).toEqual(['samples:transit.turnstile', 'database:transit']);
  expect(findings[0]).toMatchObject({
    restsOn: ['samples:transit.turnstile'],
    message: expect.stringContaining('rests on an assumption: the sample rows'),
  });
});

test('an assumption bears only on the jobs that rest on it', () => {
  const script = `${JOB} CREATE TABLE b (${COLUMNS.replace("'2'", "'${D}'")}); CREATE VIEW v AS SELECT * FROM b; SELECT * FROM v`;
  expect(analyseScenario(assuming(script)).assumptions).toMatchObject([{ id: 'variable:D', jobs: [1] }]);
});

test('each writable assumption of a deployed job leaves the list once written', async () => {
  const scenario = assuming(DEPLOYED);
  for (const { id } of analyseScenario(scenario).assumptions.filter(canWrite)) {
    expect(analyseScenario(await writeAssumption(scenario, id)).assumptions.map((each) => each.id)).not.toContain(id);
  }
});

test('a damaged script is planned or refused inside its own text', () => {
  const property = fc.property(mutations([DEPLOYED]), (script) => {
    try {
      analyseScenario(assuming(script));
    } catch (error) {
      if (!(error instanceof FaultError)) throw error;
      expect(error.fault.place).toMatchObject({ span: { end: expect.toSatisfy((end) => end <= script.length) } });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
