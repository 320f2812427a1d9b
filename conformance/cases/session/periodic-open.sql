-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:02.500'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:14.000'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:25.250'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:26.250'),
  ('d', 21, TIMESTAMP '2024-01-01 00:00:28.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end;
