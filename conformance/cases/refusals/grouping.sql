-- Aggregates in the wrong place, and columns that are not grouped.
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

-- variant: not-grouped
SELECT k, v FROM t GROUP BY k;
-- variant: star
SELECT * FROM t GROUP BY k;
-- variant: by-position
SELECT k, COUNT(*) FROM t GROUP BY 1;
-- variant: in-where
SELECT k FROM t WHERE COUNT(*) > 1;
-- variant: nested
SELECT MAX(COUNT(*)) FROM t GROUP BY k;
-- variant: in-group-by
SELECT 1 FROM t GROUP BY COUNT(*);
-- variant: grouping-of-other
SELECT GROUPING(v) FROM t GROUP BY ROLLUP (k);
-- variant: distinct-ordered-by-other
SELECT DISTINCT k FROM t ORDER BY v LIMIT 1;
