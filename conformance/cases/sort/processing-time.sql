-- By the wall clock, only further keys make rows wait.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 1, 2, 3, 10]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 0, TIMESTAMP '2024-01-01 00:00:00.000');
SELECT k, v FROM t ORDER BY pt;
SELECT k, v FROM t ORDER BY pt, v;
