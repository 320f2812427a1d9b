-- Ways to write OVER.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]}}
CREATE TABLE t (k STRING, g STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 'x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 'y', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 'y', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 'x', 1, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 'y', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 'x', 2, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 'x', 7, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('c', 'y', 6, TIMESTAMP '2024-01-01 00:00:31.000');
-- feed n: {"arrival": {"mode": "explicit", "times": [25, 225, 425, 625]}}
CREATE TABLE n (k STRING NOT NULL, w INT NOT NULL, ts TIMESTAMP(3) NOT NULL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO n VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:40.000');
-- feed p: {"arrival": {"mode": "explicit", "times": [10, 310, 610, 910, 1210, 1510, 1810, 2110, 2410, 2710]}}
CREATE TABLE p (k STRING, g STRING, v INT, pt AS PROCTIME())
  WITH ('connector' = 'kafka');
INSERT INTO p VALUES
  ('a', 'x', 3),
  ('b', 'x', 5),
  ('a', 'y', 4),
  ('a', 'x', 3),
  ('b', 'y', CAST(NULL AS INT)),
  ('c', 'x', 1),
  ('a', 'y', 9),
  ('b', 'x', 2),
  ('a', 'x', 7),
  ('c', 'y', 6);

-- variant: named
SELECT v, SUM(v) OVER w, COUNT(*) OVER w FROM t WINDOW w AS (PARTITION BY k ORDER BY ts ROWS BETWEEN 1 PRECEDING AND CURRENT ROW);
-- variant: refined
-- unsupported: Flink ignores a frame that is added to a named window
SELECT v, MAX(v) OVER (w RANGE INTERVAL '5' SECOND PRECEDING) FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
-- variant: in-expression
SELECT v - LAG(v) OVER (PARTITION BY k ORDER BY ts), AVG(v * 1.5) OVER (PARTITION BY k ORDER BY ts) FROM t;
-- variant: nullability
SELECT SUM(w) OVER x, MAX(w) OVER x, AVG(w) OVER x, COUNT(w) OVER x, FIRST_VALUE(w) OVER x FROM n WINDOW x AS (ORDER BY ts);
-- variant: nullability-rows
SELECT SUM(w) OVER x, MAX(w) OVER x, AVG(w) OVER x FROM n WINDOW x AS (ORDER BY ts ROWS 2 PRECEDING);
-- variant: nullability-range
SELECT SUM(w) OVER x, MAX(w) OVER x, AVG(w) OVER x FROM n WINDOW x AS (ORDER BY ts RANGE INTERVAL '5' SECOND PRECEDING);
-- variant: nested
SELECT v, total, LAG(total) OVER (ORDER BY ts) FROM (SELECT *, SUM(v) OVER (PARTITION BY k ORDER BY ts) AS total FROM t);
-- variant: distinct
SELECT k, COUNT(DISTINCT k) OVER (ORDER BY ts) FROM t;
-- variant: after-window
SELECT window_end, n, SUM(n) OVER (ORDER BY window_time) FROM (SELECT window_start, window_end, window_time, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end, window_time);
-- variant: processing-time
SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY pt ROWS 1 PRECEDING) FROM p;
-- variant: inline-processing-time
SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY PROCTIME()) FROM t;
-- variant: lag-with-frame
SELECT LAG(v) OVER (ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t;
-- variant: lead
SELECT LEAD(v) OVER (ORDER BY ts) FROM t;
-- variant: current-row-only
SELECT SUM(v) OVER (ORDER BY ts ROWS BETWEEN CURRENT ROW AND CURRENT ROW) FROM t;
-- variant: no-preceding-rows
SELECT SUM(v) OVER (ORDER BY ts ROWS 0 PRECEDING) FROM t;
