-- The millisecond before, at and after each boundary, with a watermark for every row.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:04.999'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:04.001'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:10.002'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:09.001'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:09.002'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW);
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts RANGE BETWEEN INTERVAL '5' SECOND PRECEDING AND CURRENT ROW);
