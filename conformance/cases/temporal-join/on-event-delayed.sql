-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 400, 500, 700, 800, 1000, 1100, 1500, 1800, 1900]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 200, 300, 600, 900, 1200, 1300, 1400, 1600, 1700, 2000, 2100]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:06.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:10.250'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:14.250'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:14.750'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:03.500'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:13.750'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:19.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT t.k, t.v, t.ts, u.v AS rate FROM t JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
SELECT t.k, t.v, t.ts, u.v AS rate FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
