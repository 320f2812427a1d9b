-- By the wall clock, a frame of one row covers two from the third row on.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 1, 2, 5000, 5001, 5003, 20000]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:00.000');
SELECT k, v, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY pt ROWS BETWEEN 0 PRECEDING AND CURRENT ROW);
