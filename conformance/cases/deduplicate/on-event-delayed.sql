-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:04.500'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:08.250'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:13.250'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:10.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('d', 13, TIMESTAMP '2024-01-01 00:00:17.500'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:20.500'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:26.500'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:20.000'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;
