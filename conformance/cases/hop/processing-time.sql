-- Windows by the wall clock, with rows at the last millisecond of a window and the first of the next.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 4999, 5000, 9999, 10000, 10001, 31000]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.000');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(pt), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
