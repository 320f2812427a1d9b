-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:06.250'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:02.250'),
  ('d', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:10.500'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:19.500'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('d', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:27.750'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:34.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end;
