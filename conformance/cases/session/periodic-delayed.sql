-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.250'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:01.750'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('c', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:23.000'),
  ('d', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:25.750'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:22.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:28.250'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end;
