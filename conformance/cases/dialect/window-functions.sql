-- Ways to write a window function, and when a GROUP BY over one is a window aggregation.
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

-- variant: named-arguments
SELECT window_end, COUNT(*) FROM TABLE(HOP(DATA => TABLE t, TIMECOL => DESCRIPTOR(ts), SLIDE => INTERVAL '5' SECOND, SIZE => INTERVAL '10' SECOND)) GROUP BY window_start, window_end;
-- variant: named-offset
SELECT window_end, COUNT(*) FROM TUMBLE(DATA => TABLE t, TIMECOL => DESCRIPTOR(ts), SIZE => INTERVAL '10' SECOND, `OFFSET` => INTERVAL '3' SECOND) GROUP BY window_start, window_end;
-- variant: named-out-of-order
SELECT window_end, COUNT(*) FROM CUMULATE(DATA => TABLE t, TIMECOL => DESCRIPTOR(ts), SIZE => INTERVAL '10' SECOND, STEP => INTERVAL '5' SECOND) GROUP BY window_start, window_end;
-- variant: subquery
SELECT x.window_end, SUM(x.twice) FROM TABLE(TUMBLE((SELECT v * 2 AS twice, ts FROM t), DESCRIPTOR(ts), INTERVAL '10' SECOND)) AS x GROUP BY x.window_start, x.window_end;
-- variant: computed-size
SELECT window_end, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND * 2) GROUP BY window_start, window_end;
-- variant: local-time
SELECT * FROM TUMBLE(TABLE l, DESCRIPTOR(ts), INTERVAL '10' SECOND);
-- variant: local-time-aggregated
SELECT window_start, window_end, window_time, COUNT(*) FROM TUMBLE(TABLE l, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end, window_time;
-- variant: start-alone
SELECT window_start, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start;
-- variant: renamed-bounds
SELECT s, COUNT(*) FROM (SELECT window_start AS s, window_end AS e FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) WHERE v > 1) GROUP BY s, e;
-- variant: condition-on-window
SELECT window_end, COUNT(*) FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '4' SECOND, INTERVAL '10' SECOND) WHERE window_start >= TIMESTAMP '2024-01-01 00:00:00' GROUP BY window_start, window_end;
-- variant: having-on-window
SELECT window_end, k, COUNT(*) FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND) GROUP BY window_start, window_end, k HAVING window_end > TIMESTAMP '2024-01-01 00:00:05';
-- variant: aggregate-of-window
SELECT window_end, MAX(window_time), MAX(ts) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: computed-key
SELECT window_end, UPPER(k), COUNT(DISTINCT g) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY UPPER(k), window_end, window_start;
-- variant: distinct
SELECT DISTINCT window_start, window_end, k FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND);
-- variant: cascade
WITH small AS (SELECT window_time AS ts, k, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND) GROUP BY window_start, window_end, window_time, k)
SELECT window_end, MAX(n) FROM TUMBLE(TABLE small, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: cascade-with-same-names
CREATE VIEW small AS SELECT window_start, window_end, window_time, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND) GROUP BY window_start, window_end, window_time;
SELECT window_end, MAX(n) FROM TUMBLE(TABLE small, DESCRIPTOR(window_time), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: regrouped
SELECT window_end, MAX(n) FROM (SELECT window_start, window_end, k, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end, k) GROUP BY window_start, window_end;
-- variant: of-union
SELECT window_end, COUNT(*) FROM (SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) WHERE k = 'a' UNION ALL SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) WHERE k = 'b') GROUP BY window_start, window_end;
-- variant: sorted
SELECT window_time, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end, window_time ORDER BY window_time;
-- variant: session
SELECT k, window_start, window_end, COUNT(*) FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND) GROUP BY k, window_start, window_end;
-- variant: session-by-later-column
SELECT g, window_start, window_end, COUNT(*) FROM SESSION(TABLE t PARTITION BY g, DESCRIPTOR(ts), INTERVAL '3' SECOND) GROUP BY window_start, window_end, g;
-- variant: session-other-keys
SELECT g, window_start, window_end, COUNT(*) FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND) GROUP BY g, window_start, window_end;
-- variant: session-fewer-keys
SELECT window_start, window_end, COUNT(*) FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND) GROUP BY window_start, window_end;
-- variant: session-filtered
SELECT k, window_start, window_end, COUNT(*) FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND) WHERE v <> 4 GROUP BY k, window_start, window_end;
-- variant: processing-time
SELECT window_start, window_end, COUNT(*) FROM TUMBLE(TABLE p, DESCRIPTOR(pt), INTERVAL '1' SECOND) GROUP BY window_start, window_end;
-- variant: processing-time-regrouped
SELECT window_end, MAX(n) FROM (SELECT window_start, window_end, k, COUNT(*) AS n FROM TUMBLE(TABLE p, DESCRIPTOR(pt), INTERVAL '1' SECOND) GROUP BY window_start, window_end, k) GROUP BY window_start, window_end;
-- variant: processing-time-bare
SELECT k, window_start, window_end FROM TUMBLE(TABLE p, DESCRIPTOR(pt), INTERVAL '1' SECOND);
-- variant: first-value-in-hop
SELECT window_end, FIRST_VALUE(v), LAST_VALUE(v) FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND) GROUP BY window_start, window_end;
