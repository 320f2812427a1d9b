-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:01.250'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('d', 12, TIMESTAMP '2024-01-01 00:00:12.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:24.000'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:26.750'),
  ('c', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('d', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('d', 22, TIMESTAMP '2024-01-01 00:00:30.500');
SELECT * FROM t ORDER BY ts;
SELECT * FROM t ORDER BY ts, v DESC;
