-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.250'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:11.250'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('d', 11, TIMESTAMP '2024-01-01 00:00:15.500'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:27.750'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('d', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
