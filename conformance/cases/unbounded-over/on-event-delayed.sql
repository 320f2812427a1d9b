-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('d', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.250'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:08.250'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:10.750'),
  ('c', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('c', 15, TIMESTAMP '2024-01-01 00:00:18.250'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:26.500'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:26.250'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:30.750'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.000');
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW);
SELECT k, v, ts, LAG(v) OVER (PARTITION BY k ORDER BY ts) AS before_it FROM t;
SET 'table.exec.unbounded-over.version' = '1';
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
