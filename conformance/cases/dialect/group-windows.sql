-- Windows in GROUP BY, with their helper functions.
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
-- feed l: {"arrival": {"mode": "explicit", "times": [35, 235, 435, 635]}}
CREATE TABLE l (k STRING, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO l VALUES ('a', 1704067202000), ('b', 1704067205000), ('a', 1704067212000), ('c', 1704067240000);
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

-- variant: helpers
SELECT TUMBLE_START(ts, INTERVAL '10' SECOND), TUMBLE_END(ts, INTERVAL '10' SECOND), TUMBLE_ROWTIME(ts, INTERVAL '10' SECOND), k, SUM(v) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND), k;
-- variant: local-time
SELECT HOP_START(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND), HOP_ROWTIME(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND), COUNT(*) FROM l GROUP BY HOP(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND);
-- variant: no-helpers
SELECT SUM(v) FROM t GROUP BY SESSION(ts, INTERVAL '3' SECOND);
-- variant: having
SELECT k, COUNT(*) FROM t GROUP BY k, TUMBLE(ts, INTERVAL '10' SECOND) HAVING COUNT(*) > 1 AND EXTRACT(SECOND FROM TUMBLE_END(ts, INTERVAL '10' SECOND)) = 10;
-- variant: cascade
SELECT TUMBLE_END(rt, INTERVAL '10' SECOND), MAX(n) FROM (SELECT TUMBLE_ROWTIME(ts, INTERVAL '5' SECOND) AS rt, COUNT(*) AS n FROM t GROUP BY TUMBLE(ts, INTERVAL '5' SECOND)) GROUP BY TUMBLE(rt, INTERVAL '10' SECOND);
-- variant: processing-time
SELECT TUMBLE_START(pt, INTERVAL '1' SECOND), COUNT(*) FROM p GROUP BY TUMBLE(pt, INTERVAL '1' SECOND);
-- variant: inline-processing-time
SELECT COUNT(*) FROM t GROUP BY TUMBLE(PROCTIME(), INTERVAL '1' SECOND);
-- variant: processing-time-helper
SELECT TUMBLE_PROCTIME(pt, INTERVAL '1' SECOND), COUNT(*) FROM p GROUP BY TUMBLE(pt, INTERVAL '1' SECOND);
-- variant: processing-time-helper-on-event-time
-- unsupported: it is always NULL
SELECT TUMBLE_PROCTIME(ts, INTERVAL '10' SECOND), COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND);
-- variant: event-time-helper-on-processing-time
SELECT TUMBLE_ROWTIME(pt, INTERVAL '1' SECOND), COUNT(*) FROM p GROUP BY TUMBLE(pt, INTERVAL '1' SECOND);
-- variant: window-selected
SELECT TUMBLE(ts, INTERVAL '10' SECOND), COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND);
-- variant: aligned
SELECT COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND, TIME '00:00:03');
-- variant: ranked
SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY e ORDER BY n DESC) AS rn FROM (SELECT TUMBLE_END(ts, INTERVAL '10' SECOND) AS e, k, COUNT(*) AS n FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND), k)) WHERE rn <= 2;
