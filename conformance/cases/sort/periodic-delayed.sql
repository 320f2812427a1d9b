-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.500'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:00.750'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:01.250'),
  ('d', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('d', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:19.750'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('c', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('d', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('d', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('b', 22, TIMESTAMP '2024-01-01 00:00:32.000');
SELECT * FROM t ORDER BY ts;
SELECT * FROM t ORDER BY ts, v DESC;
