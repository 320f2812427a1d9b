-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('c', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:01.250'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('d', 6, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('d', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('d', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('c', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:14.750'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:16.500'),
  ('d', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('c', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:26.250'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('d', 20, TIMESTAMP '2024-01-01 00:00:30.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:32.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
