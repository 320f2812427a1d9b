-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:01.750'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:09.500'),
  ('d', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:23.000'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:26.250'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:26.500'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:33.000'),
  ('d', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;
