-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 70}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:04.500'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:07.250'),
  ('c', 9, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('d', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:12.250'),
  ('c', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('d', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:24.250'),
  ('d', 16, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:23.250'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:24.750'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('c', 21, TIMESTAMP '2024-01-01 00:00:34.500'),
  ('d', 22, TIMESTAMP '2024-01-01 00:00:34.250');
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW);
SELECT k, v, ts, LAG(v) OVER (PARTITION BY k ORDER BY ts) AS before_it FROM t;
SET 'table.exec.unbounded-over.version' = '1';
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
