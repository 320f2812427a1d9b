-- The buffer is flushed on a grid that ignores the offset, so rows that are on time can be lost.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:04.500'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:07.500'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:10.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:16.500'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:19.500'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:21.000'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:22.500'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:24.000'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:28.500'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:30.000'),
  ('b', 22, TIMESTAMP '2024-01-01 00:00:31.500'),
  ('a', 23, TIMESTAMP '2024-01-01 00:00:33.000'),
  ('b', 24, TIMESTAMP '2024-01-01 00:00:34.500');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND, INTERVAL '2' SECOND)
  GROUP BY k, window_start, window_end;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND, INTERVAL '2' SECOND)
  GROUP BY k, window_start, window_end;
