-- NULL keys and NULL values.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  (CAST(NULL AS STRING), 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:02.000'),
  (CAST(NULL AS STRING), CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:03.500'),
  ('a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:04.000'),
  (CAST(NULL AS STRING), 6, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('b', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.000'),
  (CAST(NULL AS STRING), 9, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:25.000');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end;
