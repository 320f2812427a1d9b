-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:15.500'),
  ('d', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:27.500'),
  ('c', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('d', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:30.750'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:35.750');
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
