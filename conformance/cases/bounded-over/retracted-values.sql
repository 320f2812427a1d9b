-- Aggregates that must give rows back as the frame slides.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:04.500'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:05.750'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:17.750'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:21.000');
SELECT k, v, ts, MIN(v) OVER w AS r1, MAX(v) OVER w AS r2, COUNT(DISTINCT v) OVER w AS r3, AVG(v) OVER w AS r4
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW);
SELECT k, v, ts, MIN(v) OVER w AS r1, MAX(v) OVER w AS r2, COUNT(DISTINCT v) OVER w AS r3, AVG(v) OVER w AS r4
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts RANGE BETWEEN INTERVAL '5' SECOND PRECEDING AND CURRENT ROW);
