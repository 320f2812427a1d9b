-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('d', 6, TIMESTAMP '2024-01-01 00:00:03.500'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:10.750'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('d', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('d', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('d', 17, TIMESTAMP '2024-01-01 00:00:23.000'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:27.500'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:28.500'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:32.000'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT * FROM t ORDER BY ts;
SELECT * FROM t ORDER BY ts, v DESC;
