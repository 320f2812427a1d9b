-- Left and right joins pad a row when it expires.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 300, 400, 500, 1000, 1100, 1300, 1600, 1700, 1900, 2100]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [200, 600, 700, 800, 900, 1200, 1400, 1500, 1800, 2000]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.500'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.750'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:03.500'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:04.500'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.250'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:09.750'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:10.750'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:12.500'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:16.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:19.750');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:02.500'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:06.250'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:14.250'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:18.250');
SELECT t.k, t.v, u.v AS uv
  FROM t LEFT JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND AND t.v <= u.v;
SELECT t.k, t.v, u.v AS uv
  FROM t RIGHT JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
