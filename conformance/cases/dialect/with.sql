-- WITH queries and views.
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

-- variant: chained
WITH big AS (SELECT k, v FROM t WHERE v > 2), doubled (key2, twice) AS (SELECT k, v * 2 FROM big) SELECT * FROM doubled;
-- variant: hides-table
WITH t AS (SELECT k FROM t WHERE v > 5) SELECT * FROM t;
-- variant: ordered
WITH x AS (SELECT v, ts FROM t) SELECT * FROM x ORDER BY ts;
-- variant: view-keeps-time
CREATE VIEW x (key2, moment) AS SELECT k, ts FROM t;
SELECT window_end, COUNT(key2) FROM TUMBLE(TABLE x, DESCRIPTOR(moment), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
