-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:08.250'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('c', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:16.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 13, TIMESTAMP '2024-01-01 00:00:19.750'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:21.000'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:22.500'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:20.500'),
  ('d', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:29.000'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('d', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
