-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:03.500'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:09.500'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:20.750'),
  ('d', 15, TIMESTAMP '2024-01-01 00:00:25.000'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('d', 19, TIMESTAMP '2024-01-01 00:00:30.250'),
  ('d', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:27.750'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, v, window_start, window_end, window_time FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND);
SELECT k, v, window_start, window_end, window_time
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND);
SELECT k, v, window_start, window_end, window_time
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND);
