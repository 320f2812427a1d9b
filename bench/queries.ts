import { seconds } from './workload';

export const WINDOW_SECONDS = 60;

const tumble = (size = WINDOW_SECONDS): string => `TUMBLE(TABLE t, DESCRIPTOR(ts), ${seconds(size)})`;
const stepped = (kind: string): string => `${kind}(TABLE t, DESCRIPTOR(ts), ${seconds(12)}, ${seconds(60)})`;
const SESSIONS = `SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), ${seconds(3)})`;
const WINDOW_AND_KEY = 'window_start, window_end, k';

const totals = (windows: string): string =>
  `SELECT k, window_start, COUNT(*) AS n, SUM(v) AS total FROM ${windows} GROUP BY k, window_start, window_end`;
const over = (call: string, frame = ''): string =>
  `SELECT k, v, ${call} OVER (PARTITION BY k ORDER BY ts ${frame}) AS result_v FROM t`;
const ranked = (from: string, partition: string, order: string, places: string, columns = 'k, v'): string =>
  `SELECT ${columns} FROM (SELECT *, ROW_NUMBER() OVER (${partition && `PARTITION BY ${partition}`} ORDER BY ${order})
   AS place FROM ${from}) WHERE place ${places}`;
const pairs = (left: string, right: string, on: string): string =>
  `SELECT a.k, a.v, b.v AS w FROM (SELECT * FROM ${left}) a JOIN (SELECT * FROM ${right}) b ON ${on}`;

export const tumblingTotals = (size?: number): string => totals(tumble(size));

/** The queries that also run on Flink. */
export const RACED = {
  tumble: tumblingTotals(),
  hop: totals(stepped('HOP')),
  session: totals(SESSIONS),
  sort: 'SELECT * FROM t ORDER BY ts',
  LAG: over('LAG(v)'),
  'window Top-N': ranked(tumble(), WINDOW_AND_KEY, 'v DESC', '<= 3', 'k, v, window_start'),
  'interval join': pairs(
    't WHERE MOD(v, 2) = 0',
    't WHERE MOD(v, 2) = 1',
    `a.k = b.k AND a.ts BETWEEN b.ts - ${seconds(1)} AND b.ts + ${seconds(1)}`,
  ),
};

/** Every operator is in one of these. The output of each grows no faster than its input. */
export const EVERY_OPERATOR: Record<string, string> = {
  ...RACED,
  'filter and union': 'SELECT k, v FROM t WHERE v < 100 UNION ALL SELECT k, v + 1 FROM t WHERE v > 900',
  unnest: 'SELECT k, n FROM t CROSS JOIN UNNEST(ARRAY[v, 1]) AS u (n) WHERE n > 900',
  cumulate: totals(stepped('CUMULATE')),
  'window table': `SELECT k, window_start FROM ${SESSIONS}`,
  'group window': `SELECT k, COUNT(*) AS n FROM t GROUP BY k, TUMBLE(ts, ${seconds(10)})`,
  'window deduplication': ranked(tumble(10), WINDOW_AND_KEY, 'ts', '= 1'),
  'window join': pairs(
    `${tumble(1)} WHERE v < 300`,
    `${tumble(1)} WHERE v > 700`,
    'a.k = b.k AND a.window_start = b.window_start AND a.window_end = b.window_end',
  ),
  'OVER rows': over('SUM(v)', 'ROWS 20 PRECEDING'),
  'OVER range': over('SUM(v)', `RANGE ${seconds(5)} PRECEDING`),
  'GROUP BY': 'SELECT k, COUNT(*) AS n FROM t GROUP BY k',
  'grouping sets': 'SELECT k, MAX(v) AS most FROM t GROUP BY ROLLUP (k)',
  deduplication: ranked('t', 'k', 'ts DESC', '= 1'),
  'Top-N': ranked('t', 'k', 'v DESC', '<= 3'),
  'Top-N of updates': ranked('(SELECT k, MOD(SUM(v), 1000) AS v FROM t GROUP BY k)', '', 'v DESC', '<= 3'),
  LIMIT: 'SELECT k, v FROM t LIMIT 1000',
  'regular join': pairs('t', 't WHERE v < 100', 'CAST(a.ts AS STRING) = CAST(b.ts AS STRING)'),
  'temporal join': `CREATE VIEW rates AS ${ranked('t WHERE v < 100', 'k', 'ts DESC', '= 1', 'k, v, ts')};
    SELECT t.v, r.v AS w FROM t JOIN rates FOR SYSTEM_TIME AS OF t.ts AS r ON t.k = r.k`,
  'lookup join': `CREATE TABLE names (v INT, name STRING) WITH ('connector' = 'jdbc');
    INSERT INTO names VALUES (1, 'one'), (2, 'two');
    SELECT k, name FROM (SELECT *, PROCTIME() AS seen FROM t) a
    LEFT JOIN names FOR SYSTEM_TIME AS OF a.seen AS b ON a.v = b.v`,
  'upsert source and sink': `CREATE TABLE latest (v INT, k STRING, PRIMARY KEY (v) NOT ENFORCED)
    WITH ('connector' = 'upsert-kafka');
    INSERT INTO latest SELECT LAST_VALUE(v), k FROM t WHERE v < 200 GROUP BY k;
    SELECT k, COUNT(*) AS n FROM latest GROUP BY k`,
  MATCH_RECOGNIZE: `SELECT * FROM t MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.v AS low, B.v AS high
    AFTER MATCH SKIP PAST LAST ROW PATTERN (A B) DEFINE A AS A.v < 100, B AS B.v > 900)`,
};
