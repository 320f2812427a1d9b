-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:01.250'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('d', 11, TIMESTAMP '2024-01-01 00:00:12.500'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '20' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '20' SECOND)
  GROUP BY k, window_start, window_end;
