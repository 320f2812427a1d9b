-- Each row updates its group, unless the result stays the same. No row is late.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.005'),
  ('a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:00.006'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.007'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.008'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:00.009'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.010'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:00.011'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:00.012'),
  (CAST(NULL AS STRING), 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  (CAST(NULL AS STRING), CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:00.000');
SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k;
SELECT k, MAX(v) AS most FROM t GROUP BY k;
SELECT MIN(v) AS least FROM t;
