-- A range of ranks that does not start at 1, with several sort keys and NULLs placed.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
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
  ('b', 2, TIMESTAMP '2024-01-01 00:00:25.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:26.000'),
  (CAST(NULL AS STRING), 3, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('c', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:28.000');
SELECT k, v, window_end, place
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v DESC NULLS FIRST, k) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place BETWEEN 2 AND 3;
SELECT k, v
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 2;
