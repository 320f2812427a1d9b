-- The partners of one row leave in the order of a hash map of their times, as it grows.
-- feed t: {"arrival": {"mode": "explicit", "times": [1400, 2900, 3000, 3100, 3200, 3300, 3400]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1300, 1500, 1600, 1700, 1800, 1900, 2000, 2100, 2200, 2300, 2400, 2500, 2600, 2700, 2800]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '20' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 15, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 30, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 31, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 32, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 33, TIMESTAMP '2024-01-01 00:00:00.300'),
  ('b', 34, TIMESTAMP '2024-01-01 00:00:02.048'),
  ('b', 35, TIMESTAMP '2024-01-01 00:00:00.077');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '20' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.137'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.274'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.411'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.548'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.685'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.822'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:00.959'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:01.096'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:01.233'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:01.370'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:01.507'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:01.644'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:01.781'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:02.061'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:02.122'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:02.183'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:02.244'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:02.305'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:02.366'),
  ('a', 23, TIMESTAMP '2024-01-01 00:00:02.427'),
  ('a', 24, TIMESTAMP '2024-01-01 00:00:02.488'),
  ('a', 25, TIMESTAMP '2024-01-01 00:00:02.549'),
  ('a', 26, TIMESTAMP '2024-01-01 00:00:02.610'),
  ('a', 27, TIMESTAMP '2024-01-01 00:00:02.671'),
  ('a', 28, TIMESTAMP '2024-01-01 00:00:02.732'),
  ('a', 29, TIMESTAMP '2024-01-01 00:00:02.793');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT t.k, t.v, u.v AS uv
  FROM t LEFT JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
