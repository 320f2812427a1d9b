import type { Scenario } from '../src/scenario/scenario';

/** A scenario that asks for too much, and the words with which it must be refused. Without them, it must just run. */
export interface Hostile {
  name: string;
  scenario: Omit<Scenario, 'version'>;
  refusal?: string;
  /** It has to fill this limit first, which is too slow for a test unless the limit is lowered. */
  fills?: 'memory' | 'work' | 'sandboxSeconds' | 'timerChain';
}

/** Row `n` has the time `n` milliseconds. */
const numbers = (rows: number, moreColumns = ''): string => `CREATE TABLE t (
  n INT, ${moreColumns} k AS 1, ts AS TO_TIMESTAMP_LTZ(1767268800000 + n, 3), WATERMARK FOR ts AS ts
) WITH ('connector' = 'datagen', 'rows-per-second' = '1000000000',
  'fields.n.kind' = 'sequence', 'fields.n.start' = '1', 'fields.n.end' = '${rows}');`;

const hop = (size: string, keys = ''): string => `SELECT window_start, COUNT(*)
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '0.001' SECOND, INTERVAL ${size}) GROUP BY ${keys} window_start, window_end`;

const SELF_JOIN = 'FROM t a JOIN t b ON a.k = b.k';
const TWO_EVENTS = `CREATE TABLE t (ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
  INSERT INTO t VALUES (TIMESTAMP '2026-01-01 00:00:00'), (TIMESTAMP '2027-01-01 00:00:00');`;
const YEAR = 365 * 86_400_000;
const manyColumns = (count: number, column: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => column(index)).join(' ');

const WIDE = manyColumns(250, (index) => `, n + ${index}.5e0 AS c${index}`);
const wide = (query: string): string => `${numbers(1_000_000)} CREATE VIEW w AS SELECT n, ts ${WIDE} FROM t; ${query}`;
const USES_ALL = `ARRAY[c0 ${manyColumns(250, (index) => `, c${index}`)}][1] < 0`;

const processing = (onElement: string, onTimer = ''): Omit<Scenario, 'version'> => ({
  script: `${numbers(3)} CREATE TABLE o (n INT);`,
  process: {
    table: 't',
    output: 'o',
    source: `const keyBy = (event) => event.k;
      const many = new Array(200000).fill(123456);
      function processElement(event, ctx, out) { ${onElement}; out.collect(event); }
      function onTimer(time, ctx, out) { ${onTimer} }`,
  },
});

export const HOSTILE: Hostile[] = [
  {
    name: 'a 1 ms HOP over 30 days',
    scenario: { script: `${numbers(10)} ${hop("'30' DAY")}` },
    refusal: 'windows for one record',
  },
  {
    name: 'a 1 ms HOP over 10 s, by many keys',
    scenario: { script: `${numbers(100_000)} ${hop("'10' SECOND", 'n,')}` },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'a self-join on one key',
    scenario: { script: `${numbers(100_000)} SELECT a.n, b.n ${SELF_JOIN}` },
    refusal: 'rows in one output',
    fills: 'memory',
  },
  {
    name: 'the maximum over such a self-join',
    scenario: { script: `${numbers(100_000)} SELECT MAX(a.n + b.n) ${SELF_JOIN}` },
    refusal: 'traced happenings',
    fills: 'memory',
  },
  {
    name: 'such a self-join, joined again',
    scenario: {
      script: `${numbers(100_000)} SELECT a.n, b.n ${SELF_JOIN} JOIN t c ON c.n = -1 - a.n - b.n`,
    },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: '50,000 nested brackets',
    scenario: { script: `SELECT ${'('.repeat(50_000)}1${')'.repeat(50_000)}` },
    refusal: 'levels of nesting',
  },
  {
    name: 'a 1 ms tick over a year',
    scenario: {
      script: `SET 'pipeline.auto-watermark-interval' = '1 ms'; SET 'table.exec.source.idle-timeout' = '30 d';
        ${TWO_EVENTS} SELECT * FROM t ORDER BY ts`,
      feeds: { t: { arrival: { mode: 'paced', gap: YEAR } } },
    },
  },
  {
    name: 'a generator that runs for a year',
    scenario: { script: 'SELECT * FROM examples.marketplace.orders', runFor: YEAR },
    refusal: 'records in one table',
  },
  {
    name: 'a job that feeds its own source',
    scenario: { script: `${TWO_EVENTS} INSERT INTO t SELECT * FROM t` },
    refusal: 'feeds its own source',
  },
  {
    name: 'a pattern with exponential matches',
    scenario: {
      script: `${numbers(200)} SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES Z.n AS z
        PATTERN (A*? B*? C*? D*? E*? F*? Z) DEFINE Z AS Z.n < 0)`,
    },
    refusal: 'partial matches',
  },
  {
    name: 'a regular expression that backtracks',
    scenario: { script: `${numbers(3)} SELECT REGEXP(REPEAT('a', 5000 + n) || '!', '^(a+)+$') FROM t` },
  },
  {
    name: 'a megabyte of text in each row',
    scenario: { script: `${numbers(100_000)} SELECT UPPER(REPEAT('a', 1000000 + n)) FROM t` },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'such rows, held by a join',
    scenario: {
      script: `${numbers(100_000)} SELECT CHAR_LENGTH(a.text || b.k)
        FROM (SELECT n, UPPER(REPEAT('a', 1000000 + n)) AS text FROM t) a
        JOIN (SELECT n, CAST(n AS STRING) AS k FROM t) b ON a.n = -b.n`,
    },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'such rows, kept by an aggregate',
    scenario: {
      script: `${numbers(100_000)} SELECT n, CHAR_LENGTH(MAX(UPPER(REPEAT('a', 1000000 + n)))) FROM t GROUP BY n`,
    },
    // Its texts count as work too, which runs out first unless the limit on memory is lowered.
    refusal: 'operations on rows',
    fills: 'memory',
  },
  {
    name: 'an array that grows with each row',
    scenario: { script: `${numbers(100_000)} SELECT ARRAY_AGG(n) FROM t` },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'a generator of 200 columns',
    scenario: {
      script: `${numbers(
        5_000_000,
        manyColumns(200, (index) => `c${index} INT,`),
      )} SELECT n FROM t`,
    },
    refusal: 'bytes of rows, state and trace',
  },
  {
    name: '200 queries of a million rows each',
    scenario: { script: `${numbers(1_000_000)} ${manyColumns(200, (index) => `SELECT n + ${index} FROM t;`)}` },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'rows of 250 computed numbers, deduplicated by a million keys',
    scenario: {
      script: wide(`SELECT n FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY n ORDER BY ts DESC) AS place FROM w)
        WHERE place = 1 AND ${USES_ALL}`),
    },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'such rows, as the keys of a DISTINCT',
    scenario: { script: wide('SELECT COUNT(*) FROM (SELECT DISTINCT * FROM w)') },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'such rows, in one session',
    scenario: { script: wide(`SELECT * FROM SESSION(TABLE w, DESCRIPTOR(ts), INTERVAL '1' DAY)`) },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'the MAX of megabyte texts, OVER many rows',
    scenario: {
      script: `${numbers(100_000)}
        SELECT CHAR_LENGTH(MAX(REPEAT('a', 1000000 + n)) OVER (ORDER BY ts ROWS 100000 PRECEDING)) FROM t`,
    },
    refusal: 'bytes of rows, state and trace',
    fills: 'memory',
  },
  {
    name: 'such a MAX of long texts that differ only at their ends',
    scenario: {
      script: `${numbers(100_000)} SELECT CHAR_LENGTH(MAX(REPEAT('a', 100000) || CAST(1000000 + n AS STRING))
        OVER (ORDER BY ts ROWS 100000 PRECEDING)) FROM t`,
    },
    refusal: 'operations on rows',
    fills: 'work',
  },
  {
    name: 'a join that compares every pair and matches none',
    scenario: { script: `${numbers(100_000)} SELECT a.n ${SELF_JOIN} AND a.n + b.n < 0` },
    refusal: 'operations on rows',
    fills: 'work',
  },
  {
    name: 'an OVER in which each row revises all the others',
    scenario: {
      script: `${numbers(100_000)} SELECT n FROM (SELECT n, SUM(n) OVER (ORDER BY m) AS total
        FROM (SELECT n, -n AS m FROM t)) WHERE total < 0`,
    },
    refusal: 'operations on rows',
    fills: 'work',
  },
  {
    name: 'a megabyte of text in each row, measured and let go',
    scenario: { script: `${numbers(100_000)} SELECT CHAR_LENGTH(UPPER(REPEAT('a', 1000000 + n))) FROM t` },
    refusal: 'operations on rows',
    fills: 'work',
  },
  {
    name: 'a pattern that opens an ever longer match at every row',
    scenario: {
      script: `${numbers(100_000)} SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES C.n AS c
        PATTERN (A B+ C) DEFINE B AS AVG(B.n) > 0, C AS C.n < 0)`,
    },
    refusal: 'operations on rows',
    fills: 'work',
  },
  {
    name: 'an event-time timer that always sets the next',
    scenario: processing(
      'ctx.timerService().registerEventTimeTimer(event.ts)',
      'ctx.timerService().registerEventTimeTimer(time + 60000)',
    ),
    refusal: 'onTimer keeps setting another timer',
    fills: 'timerChain',
  },
  {
    name: 'a loop around a slow built-in',
    scenario: processing('for (;;) many.includes(-1);'),
    refusal: 'a slow built-in',
    fills: 'sandboxSeconds',
  },
  {
    name: 'the same, as a callback',
    scenario: processing('many.forEach(() => many.join());'),
    refusal: 'a slow built-in',
    fills: 'sandboxSeconds',
  },
];
