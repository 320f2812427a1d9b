-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:15.750'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:16.500'),
  ('c', 12, TIMESTAMP '2024-01-01 00:00:16.250'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('d', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:32.500'),
  ('d', 22, TIMESTAMP '2024-01-01 00:00:29.750');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '20' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '20' SECOND)
  GROUP BY k, window_start, window_end;
