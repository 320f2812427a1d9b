-- Offset windows, when one watermark covers every row.
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:09.997'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:14.998'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:14.999'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:09.001'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:19.998'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:09.002'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:19.999'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:09.003'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND, INTERVAL '2' SECOND)
  GROUP BY k, window_start, window_end;
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND, INTERVAL '-3' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND, INTERVAL '2' SECOND)
  GROUP BY k, window_start, window_end;
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND, INTERVAL '-3' SECOND)
  GROUP BY k, window_start, window_end;
