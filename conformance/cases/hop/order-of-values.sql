-- Aggregates that show the order in which rows and slices are taken in.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.750'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:07.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:10.500'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:08.250'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:14.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:16.500'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:19.500'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:21.000'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:21.500'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:15.750');
SELECT k, window_start, window_end, LISTAGG(CAST(v AS STRING)) AS seen, COUNT(DISTINCT MOD(v, 3)) AS kinds
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SELECT k, window_start, window_end, SUM(v * 0.1E0) AS tenths, MAX(v) AS most
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, SUM(v * 0.1E0) AS tenths, MAX(v) AS most
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
