-- differs: Flink runs the window function once for each side of the join, and on a cluster the two race. Ours runs once.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('y', -2, TIMESTAMP '2023-12-31 23:59:53.000'),
  ('x', -2, TIMESTAMP '2023-12-31 23:59:55.000'),
  ('x', 0, TIMESTAMP '2024-01-01 00:00:02.001');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('y', 8, TIMESTAMP '2023-12-31 23:59:52.000'),
  ('y', -2, TIMESTAMP '2023-12-31 23:59:52.999'),
  ('y', 8, TIMESTAMP '2023-12-31 23:59:53.999'),
  ('y', 8, TIMESTAMP '2023-12-31 23:59:54.000'),
  ('y', 6, TIMESTAMP '2023-12-31 23:59:56.500'),
  ('y', -2, TIMESTAMP '2023-12-31 23:59:57.000'),
  ('x', -1, TIMESTAMP '2023-12-31 23:59:58.000'),
  ('y', 0, TIMESTAMP '2023-12-31 23:59:56.999'),
  ('x', 7, TIMESTAMP '2023-12-31 23:59:57.999'),
  ('y', 2, TIMESTAMP '2023-12-31 23:59:59.999'),
  ('y', 8, TIMESTAMP '2023-12-31 23:59:59.999'),
  ('y', 4, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('y', 4, TIMESTAMP '2024-01-01 00:00:02.999');
WITH s1 AS (SELECT k, v, window_time AS ts, window_start AS opened FROM TABLE(SESSION(TABLE a PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)))
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM s1 l WHERE NOT EXISTS (SELECT * FROM (SELECT k, SUM(v) AS v FROM b GROUP BY k) r WHERE l.k IS NOT DISTINCT FROM r.k);
