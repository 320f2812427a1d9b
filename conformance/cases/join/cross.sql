-- A join without keys.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 300]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 200, 400]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.004');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('x', 2, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('z', 5, TIMESTAMP '2024-01-01 00:00:00.005');
SELECT t.k, u.k AS uk FROM t CROSS JOIN u;
