-- Ties among the keys of a window aggregate go by its timer order.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('j', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('f', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('i', 3, TIMESTAMP '2024-01-01 00:00:01.750'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:02.250'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('h', 6, TIMESTAMP '2024-01-01 00:00:03.500'),
  ('i', 7, TIMESTAMP '2024-01-01 00:00:02.500'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:04.500'),
  ('d', 9, TIMESTAMP '2024-01-01 00:00:05.250'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:04.250'),
  ('j', 12, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:07.750'),
  ('d', 14, TIMESTAMP '2024-01-01 00:00:08.250'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:00.750'),
  ('d', 17, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('d', 18, TIMESTAMP '2024-01-01 00:00:10.750'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:11.250'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:12.500'),
  ('j', 22, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('j', 23, TIMESTAMP '2024-01-01 00:00:02.500'),
  ('f', 24, TIMESTAMP '2024-01-01 00:00:14.250'),
  ('f', 25, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('f', 26, TIMESTAMP '2024-01-01 00:00:15.500'),
  ('h', 27, TIMESTAMP '2024-01-01 00:00:16.000'),
  ('a', 28, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('f', 29, TIMESTAMP '2024-01-01 00:00:17.250'),
  ('i', 30, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('g', 31, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('h', 32, TIMESTAMP '2024-01-01 00:00:18.250'),
  ('c', 33, TIMESTAMP '2024-01-01 00:00:19.750'),
  ('b', 34, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('f', 35, TIMESTAMP '2024-01-01 00:00:21.000'),
  ('i', 36, TIMESTAMP '2024-01-01 00:00:21.500'),
  ('b', 37, TIMESTAMP '2024-01-01 00:00:12.500'),
  ('f', 38, TIMESTAMP '2024-01-01 00:00:22.750'),
  ('g', 39, TIMESTAMP '2024-01-01 00:00:23.250'),
  ('f', 40, TIMESTAMP '2024-01-01 00:00:15.500');
SELECT k, n, window_end, place
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY n DESC) AS place
  FROM (SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end))
  WHERE place <= 2;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, n, window_end, place
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY n DESC) AS place
  FROM (SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end))
  WHERE place <= 2;
