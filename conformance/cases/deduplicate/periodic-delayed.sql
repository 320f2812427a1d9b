-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('d', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:17.750'),
  ('d', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('d', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('c', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:25.250'),
  ('c', 18, TIMESTAMP '2024-01-01 00:00:26.750'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:31.250'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:35.750');
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;
