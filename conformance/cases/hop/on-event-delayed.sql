-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('c', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:02.750'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:04.750'),
  ('d', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:16.250'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:15.750'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:14.250'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:17.250'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:17.500'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:29.250'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
