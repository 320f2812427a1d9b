import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyControls, readControls } from './controls';

const scenarioOf = (script, more = {}) => ({ version: 1, script, ...more });
const edited = (script, change, table) => applyControls(scenarioOf(script), change, table).script;
const create = (watermark, rest = '') => `CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ${watermark})${rest};`;
const EMIT = "'scan.watermark.emit.strategy'";

describe('the delay', () => {
  test.each([
    ['ts', "ts - INTERVAL '5' MINUTE"],
    ["ts  -  /* why */ INTERVAL '1' SECOND", "ts  -  /* why */ INTERVAL '5' MINUTE"],
    ["ts - interval '300' second(3)", "ts - interval '300' second(3)"],
    ['TIMESTAMPADD(SECOND, -1, ts)', "ts - INTERVAL '5' MINUTE"],
    ['SOURCE_WATERMARK()', "ts - INTERVAL '5' MINUTE"],
  ])('%s', (before, after) => expect(edited(create(before), { delay: 300_000 })).toBe(create(after)));

  test('a default watermark gets a clause', () => {
    expect(edited('CREATE TABLE t (\n  a INT -- the key\n);\nSELECT a FROM t;', { delay: 1000 })).toBe(
      "CREATE TABLE t (\n  a INT, -- the key\n  WATERMARK FOR `$rowtime` AS `$rowtime` - INTERVAL '1' SECOND\n);\nSELECT a FROM t;",
    );
  });

  test('a default watermark that no job relies on is left alone', () => {
    const script = `${create('ts')} CREATE TABLE u (a INT); SELECT a FROM u; SELECT * FROM t ORDER BY ts`;
    expect(readControls(scenarioOf(script)).tables.map(({ name }) => name)).toEqual(['t']);
  });
});

describe('options', () => {
  test('a new one follows the layout of the list', () => {
    const list = (last) => create('ts', ` WITH (\r\n\t'connector' = 'kafka'${last}\r\n)`);
    expect(edited(list(''), { emit: 'on-event' })).toBe(list(`,\r\n\t${EMIT} = 'on-event'`));
  });

  test('each job shows its own, and a change reaches them all', () => {
    const script = `${create('ts')} SELECT * FROM t; ALTER TABLE t SET (${EMIT}='on-event'); SELECT * FROM t;`;
    expect([0, 1].map((job) => readControls(scenarioOf(script), job).tables[0].emit)).toEqual([
      'on-periodic',
      'on-event',
    ]);
    expect(edited(script, { emit: 'on-periodic' })).toBe(script.replace('on-event', 'on-periodic'));
  });

  test.each(['', " WITH ('connector' = 'kafka')", " WITH (\n  'connector' = 'datagen'\n)"])(
    'ending the input can be undone:%s',
    (rest) => {
      const script = `${create('ts', rest)} SELECT * FROM t`;
      expect(edited(script, { bounded: true })).not.toBe(script);
      expect(edited(edited(script, { bounded: true }), { bounded: false })).toBe(script);
    },
  );

  test('a generator ends at the horizon', () => {
    const scenario = scenarioOf(create('ts', " WITH ('connector' = 'datagen', 'rows-per-second' = '5')"), {
      runFor: 60_000,
    });
    expect(applyControls(scenario, { bounded: true }).script).toContain("'number-of-rows' = '300'");
  });

  test('the example table takes a hint', () => {
    const query = (hint) => `SELECT * FROM examples.marketplace.orders${hint} ORDER BY $rowtime`;
    expect(edited(query(''), { bounded: true })).toBe(query(" /*+ OPTIONS('scan.bounded.mode' = 'latest-offset') */"));
  });
});

test('partitions go in the script where SQL can say them, and else in the feed', () => {
  expect(edited(create('ts'), { partitions: 3 })).toBe(create('ts', ' DISTRIBUTED INTO 3 BUCKETS'));
  const feeds = { t: { partitions: 3, placement: [0, 1, 2], pauses: [{ partition: 2, from: 0 }] } };
  const kafka = scenarioOf(create('ts', " WITH ('connector' = 'kafka')"), { feeds });
  expect(applyControls(kafka, { partitions: 2 })).toEqual({
    ...kafka,
    feeds: { t: { partitions: 2, placement: [0, 1, 0], pauses: [] } },
  });
});

test('a named table is the only one to change', () => {
  const other = create('ts').replace(' t ', ' u ');
  expect(edited(create('ts') + other, { delay: 1000 }, 't')).toBe(create("ts - INTERVAL '1' SECOND") + other);
  expect(() => edited(other, { delay: 1 }, 'U')).toThrow('Did you mean u?');
});

test('on any layout, every job reads back what was set, and comments and other clauses stay', () => {
  const sort = 'SELECT k FROM t ORDER BY ts';
  const scripts = [
    `CREATE TABLE t ( k INT , ts TIMESTAMP(3) , WATERMARK FOR ts AS ts ) ; ${sort}`,
    `CREATE TABLE t ( k INT , ts TIMESTAMP(3) , WATERMARK FOR ts AS ts - INTERVAL '1' SECOND ) DISTRIBUTED BY ( k ) WITH ( 'scan.bounded.mode' = 'latest-offset' ) ; ${sort}`,
    `CREATE TABLE t ( k INT , ts TIMESTAMP(3) , WATERMARK FOR ts AS ( ts ) ) WITH ( ${EMIT} = 'on-event' , 'scan.bounded.mode' = 'latest-offset' , 'connector' = 'kafka' ) ; ${sort} ; ALTER TABLE t RESET ( ${EMIT} ) ; ALTER TABLE t MODIFY WATERMARK FOR ts AS TIMESTAMPADD ( SECOND , -1 , ts ) ; RESET ; ${sort}`,
    `CREATE TABLE b ( k INT , ts TIMESTAMP(3) , WATERMARK FOR ts AS ts ) WITH ( ${EMIT} = 'on-event' ) ; CREATE TABLE t LIKE b ; SELECT k FROM t /*+_OPTIONS('scan.watermark.idle-timeout'='1s')_*/ ORDER BY ts`,
    `SET 'table.exec.source.idle-timeout' = '5s' ; CREATE TABLE t ( k INT COMMENT 'x' ) ; SELECT k FROM t ORDER BY $rowtime`,
    `CREATE TABLE t AS SELECT 1 AS k ; SELECT k FROM t ORDER BY $rowtime ; SET 'pipeline.auto-watermark-interval' = '1s'`,
  ];
  const gaps = fc.infiniteStream(fc.constantFrom(' ', ' ', '\n  ', '\r\n\t', " -- it's, #\n", ' /* #; */ '));
  const change = fc.record(
    {
      delay: fc.oneof(
        fc.nat(200_000),
        fc.nat(2000).map((days) => days * 86_400_000 + (days % 3)),
      ),
      emit: fc.constantFrom('on-event', 'on-periodic'),
      bounded: fc.boolean(),
      interval: fc.constantFrom(0, 200, 250, 60_000),
      idleTimeout: fc.constantFrom(0, 1500),
      partitions: fc.integer({ min: 1, max: 4 }),
    },
    { requiredKeys: [] },
  );
  const comments = (script) => script.match(/#\d+/g)?.sort();
  fc.assert(
    fc.property(
      fc.constantFrom(...scripts),
      gaps,
      fc.array(change, { minLength: 1, maxLength: 3 }),
      (plain, stream, changes) => {
        const script = plain
          .replace(/ /g, (_, at) => stream.next().value.replace('#', `#${at}`))
          .replace(/\+_|_\*/g, (mark) => mark.replace('_', ' '));
        const scenario = changes.reduce((before, one) => applyControls(before, one), scenarioOf(script));
        const { interval, ...wanted } = Object.assign({}, ...changes);
        for (const job of [0, -1]) {
          const [before, after] = [scenarioOf(script), scenario].map((one) => readControls(one, job));
          const tableOf = ({ tables }) => ({ ...tables.find(({ name }) => name === 't'), spans: undefined });
          expect(tableOf(after)).toEqual({ ...tableOf(before), ...wanted });
          expect(after.interval).toBe(interval ?? before.interval);
        }
        expect(comments(scenario.script)).toEqual(comments(script));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
