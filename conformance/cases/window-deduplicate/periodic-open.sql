-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:08.750'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:16.500'),
  ('d', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('c', 12, TIMESTAMP '2024-01-01 00:00:15.750'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('d', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
