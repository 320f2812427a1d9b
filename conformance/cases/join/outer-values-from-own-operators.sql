-- The outer query runs a second time for its distinct values, since that needs fewer columns.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2024-03-10 06:59:59.001');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '1000 ms');
INSERT INTO b VALUES
  ('x', 2, TIMESTAMP '2024-03-10 06:59:58.000'),
  ('y', CAST(NULL AS INT), TIMESTAMP '2024-03-10 06:59:58.500'),
  (CAST(NULL AS STRING), -2, TIMESTAMP '2024-03-10 07:00:00.000');
WITH s1 AS (SELECT l.k, l.v, l.window_time AS ts, r.v AS other, r.window_end AS closed FROM (SELECT * FROM TABLE(TUMBLE(DATA => TABLE a, TIMECOL => DESCRIPTOR(ts), SIZE => INTERVAL '4' SECOND))) l FULL JOIN (SELECT * FROM TABLE(TUMBLE(DATA => TABLE b, TIMECOL => DESCRIPTOR(ts), SIZE => INTERVAL '4' SECOND))) r ON l.window_start = r.window_start AND l.window_end = r.window_end)
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM s1 l WHERE NOT EXISTS (SELECT * FROM b r WHERE l.k IS NOT DISTINCT FROM r.k);
