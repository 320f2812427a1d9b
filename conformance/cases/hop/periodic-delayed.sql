-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:00.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:05.500'),
  ('d', 6, TIMESTAMP '2024-01-01 00:00:09.250'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:06.500'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:23.000'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:25.750'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:29.000'),
  ('d', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
