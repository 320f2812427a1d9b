-- SUM of what cannot be NULL keeps no count, so adding 0 updates nothing.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('a', 0, TIMESTAMP '2024-01-01 00:00:00.005'),
  ('a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:00.006'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.007'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.008'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:00.009'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.010');
SELECT k, v, SUM(v) OVER w AS r1 FROM (SELECT k, COALESCE(v, 0) AS v FROM t) WINDOW w AS (PARTITION BY k ORDER BY v);
SELECT k, v, AVG(v) OVER w AS r1 FROM (SELECT k, COALESCE(v, 0) AS v FROM t) WINDOW w AS (PARTITION BY k ORDER BY v);
