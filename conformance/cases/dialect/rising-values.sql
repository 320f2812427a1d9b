-- A value that can only rise needs no retractions.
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

-- variant: max-of-counts
SELECT MAX(n) FROM (SELECT k, COUNT(*) AS n FROM t GROUP BY k);
-- variant: min-of-counts
SELECT MIN(n) FROM (SELECT k, COUNT(*) AS n FROM t GROUP BY k);
-- variant: max-of-sums
SELECT MAX(n) FROM (SELECT k, SUM(v) AS n FROM t GROUP BY k);
-- variant: top-counts
SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY g ORDER BY n DESC) AS rn FROM (SELECT g, k, COUNT(*) AS n FROM t GROUP BY g, k)) WHERE rn <= 2;
-- variant: top-positive-sums
SELECT * FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY n DESC) AS rn FROM (SELECT k, SUM(v) AS n FROM t WHERE v > 0 GROUP BY k)) WHERE rn <= 2;
-- variant: top-filtered-sums
SELECT * FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY n DESC) AS rn FROM (SELECT k, SUM(v) FILTER (WHERE v >= 0) AS n FROM t GROUP BY k)) WHERE rn <= 2;
-- variant: key-dropped-outside
SELECT n, rn FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY n DESC) AS rn FROM (SELECT k, COUNT(*) AS n FROM t GROUP BY k)) WHERE rn <= 2;
-- variant: key-dropped-inside
SELECT * FROM (SELECT n, ROW_NUMBER() OVER (ORDER BY n DESC) AS rn FROM (SELECT k, COUNT(*) AS n FROM t GROUP BY k)) WHERE rn <= 2;
