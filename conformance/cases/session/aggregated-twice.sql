-- A second aggregate over rows that already carry their window.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:02.750'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:13.750'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:15.750'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:17.500'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:21.000'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:22.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:24.000');
SELECT window_start, window_end, COUNT(*) AS kinds, MAX(n) AS most
  FROM (SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end)
  GROUP BY window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT window_start, window_end, COUNT(*) AS kinds, MAX(n) AS most
  FROM (SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end)
  GROUP BY window_start, window_end;
