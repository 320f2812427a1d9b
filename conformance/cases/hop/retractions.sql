-- A window over a changelog. One that is left with no rows emits nothing.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '4' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:04.250'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:07.500'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:12.250'),
  ('c', 9, TIMESTAMP '2024-01-01 00:00:16.500'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:20.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:24.000'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:26.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:26.250');
CREATE VIEW latest AS SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place
  FROM t)
  WHERE place = 1;
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE latest, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM HOP(TABLE latest, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
