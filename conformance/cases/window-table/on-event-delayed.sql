-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:09.500'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('d', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('c', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('d', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('d', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('c', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.250'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('d', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('d', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('b', 22, TIMESTAMP '2024-01-01 00:00:34.000');
SELECT k, v, window_start, window_end, window_time FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND);
SELECT k, v, window_start, window_end, window_time
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND);
SELECT k, v, window_start, window_end, window_time
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND);
