-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('c', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:05.250'),
  ('d', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('c', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:19.250'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:21.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:27.500'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:28.250'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('d', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('d', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, v, window_end, place
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place <= 2;
SELECT k, v, window_end
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY v) AS place
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND))
  WHERE place = 1;
