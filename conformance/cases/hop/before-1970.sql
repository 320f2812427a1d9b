-- Times and watermarks on both sides of 1970.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '1969-12-31 23:59:35.000'),
  ('b', 2, TIMESTAMP '1969-12-31 23:59:39.999'),
  ('a', 3, TIMESTAMP '1969-12-31 23:59:40.000'),
  ('b', 4, TIMESTAMP '1969-12-31 23:59:49.999'),
  ('a', 5, TIMESTAMP '1969-12-31 23:59:48.000'),
  ('a', 6, TIMESTAMP '1969-12-31 23:59:50.000'),
  ('b', 7, TIMESTAMP '1969-12-31 23:59:39.000'),
  ('a', 8, TIMESTAMP '1969-12-31 23:59:55.000'),
  ('b', 9, TIMESTAMP '1969-12-31 23:59:59.999'),
  ('a', 10, TIMESTAMP '1970-01-01 00:00:00.000'),
  ('b', 11, TIMESTAMP '1969-12-31 23:59:59.998'),
  ('a', 12, TIMESTAMP '1970-01-01 00:00:00.001'),
  ('b', 13, TIMESTAMP '1970-01-01 00:00:02.000'),
  ('a', 14, TIMESTAMP '1970-01-01 00:00:11.000');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
