-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('c', 1, TIMESTAMP '2024-01-01 00:00:00.750'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('d', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('c', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('d', 11, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:14.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:22.250'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:20.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('d', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('b', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, v, window_start, window_end, window_time FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND);
SELECT k, v, window_start, window_end, window_time
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND);
SELECT k, v, window_start, window_end, window_time
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND);
