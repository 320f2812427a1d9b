-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:04.250'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:10.250'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('c', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('d', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('d', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('d', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('d', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:25.750'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, v, window_end, place
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place <= 2;
SELECT k, v, window_end
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY v) AS place
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND))
  WHERE place = 1;
