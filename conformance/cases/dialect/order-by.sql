-- Which ORDER BY counts, and what it may name.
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

-- variant: position
SELECT v, ts FROM t ORDER BY 2;
-- variant: alias
SELECT v, ts AS moment FROM t ORDER BY moment, v DESC;
-- variant: not-selected
SELECT k, v + 1 FROM t WHERE v > 1 ORDER BY ts;
-- variant: in-subquery
SELECT v FROM (SELECT * FROM t ORDER BY ts);
-- variant: in-subquery-by-value
SELECT v FROM (SELECT * FROM t ORDER BY v);
-- variant: in-view
CREATE VIEW x AS SELECT * FROM t ORDER BY ts;
SELECT v FROM x;
-- variant: in-view-in-subquery
CREATE VIEW x AS SELECT * FROM t ORDER BY ts;
SELECT v FROM (SELECT k, v, ts FROM x);
-- variant: in-view-grouped
CREATE VIEW x AS SELECT * FROM t ORDER BY ts;
SELECT k, COUNT(*) FROM x GROUP BY k;
-- variant: in-with
WITH x AS (SELECT * FROM t ORDER BY ts) SELECT v FROM x;
-- variant: in-insert
CREATE TABLE o (v INT, ts TIMESTAMP(3)) WITH ('connector' = 'print');
INSERT INTO o SELECT v, ts FROM t ORDER BY ts;
-- variant: of-union
SELECT v, ts FROM t WHERE k = 'a' UNION ALL SELECT v, ts FROM t WHERE k = 'b' ORDER BY ts;
-- variant: watermark-selected
SELECT v, ts, CURRENT_WATERMARK(ts) AS mark FROM t ORDER BY ts;
-- variant: watermark-without-time
SELECT v, CURRENT_WATERMARK(ts) AS mark FROM t ORDER BY ts;
-- variant: watermark-with-all
SELECT *, CURRENT_WATERMARK(ts) AS mark FROM t ORDER BY ts;
