-- LIMIT, OFFSET and FETCH.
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

-- variant: plain
SELECT k, v FROM t LIMIT 3;
-- variant: offset
SELECT k, v FROM t LIMIT 3 OFFSET 2;
-- variant: zero
SELECT k FROM t LIMIT 0;
-- variant: ordered
SELECT k, v FROM t ORDER BY v DESC LIMIT 3;
-- variant: ordered-one
SELECT k, v FROM t ORDER BY v LIMIT 1;
-- variant: ordered-by-unselected
SELECT k FROM t ORDER BY v DESC, ts FETCH FIRST 2 ROWS ONLY;
-- variant: by-time
SELECT k, v FROM t ORDER BY ts DESC LIMIT 2;
-- variant: of-counts
SELECT k, COUNT(*) AS n FROM t GROUP BY k ORDER BY n DESC LIMIT 2;
-- variant: of-sums
SELECT k, SUM(v) FROM t GROUP BY k ORDER BY SUM(v) DESC LIMIT 2;
-- variant: of-updates
SELECT k, SUM(v) FROM t GROUP BY k LIMIT 2;
-- variant: keeps-unread-columns
SELECT k FROM (SELECT k, SUM(v) AS total FROM t GROUP BY k LIMIT 2);
-- variant: filtered-after
SELECT * FROM (SELECT k, v FROM t ORDER BY v DESC LIMIT 3) WHERE k = 'a';
