-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:05.250'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:19.750'),
  ('d', 14, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('c', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('d', 17, TIMESTAMP '2024-01-01 00:00:28.250'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:22.750'),
  ('d', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:30.500');
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
