/** Queries and data on which a simple implementation takes quadratic time, though the job itself is linear. */
import { events, FIRST_TIME, seconds, type Event } from './workload';

const oneKey = (count: number, timeOf: (index: number) => number): Event[] =>
  Array.from({ length: count }, (_, index) => ({ key: 'key', value: count - index, time: FIRST_TIME + timeOf(index) }));

export const LAYOUTS = {
  usual: (count: number): Event[] => events(count),
  /** One key, whose value falls to 1. */
  falling: (count: number): Event[] => oneKey(count, (index) => index),
  /** Rows 4 s apart, and then one in each gap. */
  bridged: (count: number): Event[] => {
    const half = count / 2;
    return oneKey(count, (index) => (index < half ? 4000 * index : 4000 * (index - half) + 2000));
  },
};
export type Layout = keyof typeof LAYOUTS;

const pattern = (condition: string): string =>
  `SELECT * FROM t MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES COUNT(B.v) AS n PATTERN (A B+ C)
   DEFINE A AS A.ts = TIMESTAMP '2026-01-01 12:00:00', B AS B.v > 1 AND ${condition}, C AS C.v = 1)`;
/** No watermark comes before the end, so no session closes early. */
const sessions = (result: string): string =>
  `SET 'pipeline.auto-watermark-interval' = '1 d';
   SELECT k, ${result} AS n FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), ${seconds(3)})
   GROUP BY k, window_start, window_end`;
const over = (call: string, frame: string): string =>
  `SELECT ${call} OVER (PARTITION BY k ORDER BY ts ${frame}) AS n FROM t`;

export const SHAPES: Record<Exclude<Layout, 'usual'>, Record<string, string>> = {
  falling: {
    'AVG in a long match': pattern('AVG(B.v) > 0'),
    'MIN and COUNT in a long match': pattern('MIN(B.v) = B.v AND COUNT(B.v) > COUNT(A.v) - 1'),
    'a running PERCENTILE': over('PERCENTILE(v, 0.5)', ''),
    'LAST_VALUE of updates': `SELECT LAST_VALUE(total) AS n
      FROM (SELECT SUM(v) AS total FROM t GROUP BY v / 2)`,
  },
  bridged: {
    'COUNT DISTINCT of merging sessions': sessions('COUNT(DISTINCT v)'),
    'ARRAY_AGG of merging sessions': sessions('CARDINALITY(ARRAY_AGG(v))'),
    'COLLECT of merging sessions': sessions('COLLECT(v)'),
    'PERCENTILE of merging sessions': sessions('PERCENTILE(v, 0.5)'),
  },
};
