-- A padded row is deleted when its first partner comes.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 300, 400, 600, 800, 900]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 200, 500, 700, 1000, 1100]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.005'),
  (CAST(NULL AS STRING), 1, TIMESTAMP '2024-01-01 00:00:00.007'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.009'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.010');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.006'),
  (CAST(NULL AS STRING), 1, TIMESTAMP '2024-01-01 00:00:00.008'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.011'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:00.012');
SELECT l.k, l.v, r.v AS rv FROM t l LEFT JOIN u r ON l.k = r.k;
SELECT l.k, l.v, r.v AS rv FROM t l RIGHT JOIN u r ON l.k = r.k AND l.v < r.v;
SELECT l.k, l.v, r.v AS rv FROM t l FULL JOIN u r ON l.k = r.k;
