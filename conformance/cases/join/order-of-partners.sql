-- The partners of one row leave in the order of a hash map of their bytes, as it grows.
-- feed t: {"arrival": {"mode": "explicit", "times": [600, 1600]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 700, 800, 900, 1000, 1100, 1200, 1300, 1400, 1500]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:00.002');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 0, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 28, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('a', 35, TIMESTAMP '2024-01-01 00:00:00.005'),
  ('a', 100, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 101, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 102, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('a', 103, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 104, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('a', 105, TIMESTAMP '2024-01-01 00:00:00.005'),
  ('a', 106, TIMESTAMP '2024-01-01 00:00:00.006'),
  ('a', 107, TIMESTAMP '2024-01-01 00:00:00.007'),
  ('a', 108, TIMESTAMP '2024-01-01 00:00:00.008');
SELECT l.k, l.v, r.v AS rv FROM t l JOIN u r ON l.k = r.k;
SELECT t.v, u.v AS uv, u.ts
  FROM (SELECT k, v
  FROM t) t JOIN (SELECT k, v, CAST(ts AS STRING) AS ts
  FROM u) u
  ON t.k = u.k;
