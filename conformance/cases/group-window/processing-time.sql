-- Legacy windows by the wall clock, with and without early firing.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 4999, 5000, 9999, 10000]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:00.000');
SELECT k, TUMBLE_START(pt, INTERVAL '10' SECOND) AS opens, TUMBLE_END(pt, INTERVAL '10' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, TUMBLE(pt, INTERVAL '10' SECOND);
SELECT k, HOP_START(pt, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS opens, HOP_END(pt, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, HOP(pt, INTERVAL '5' SECOND, INTERVAL '10' SECOND);
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '3 s';
SELECT k, TUMBLE_START(pt, INTERVAL '10' SECOND) AS opens, TUMBLE_END(pt, INTERVAL '10' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, TUMBLE(pt, INTERVAL '10' SECOND);
