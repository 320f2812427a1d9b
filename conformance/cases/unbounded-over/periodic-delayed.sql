-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:01.750'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:05.750'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:07.500'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:03.750'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:18.250'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('d', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('c', 16, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:30.750'),
  ('d', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('c', 22, TIMESTAMP '2024-01-01 00:00:33.750');
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW);
SELECT k, v, ts, LAG(v) OVER (PARTITION BY k ORDER BY ts) AS before_it FROM t;
SET 'table.exec.unbounded-over.version' = '1';
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
