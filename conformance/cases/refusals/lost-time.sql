-- Columns that are no longer time attributes.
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
-- feed u: {"arrival": {"mode": "explicit", "times": [50, 190, 330, 470, 610, 750, 890]}}
CREATE TABLE u (k STRING, w INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 10, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('c', 30, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:08.000'),
  (CAST(NULL AS STRING), 50, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('d', 40, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:14.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:33.000');
-- feed r: {"arrival": {"mode": "explicit", "times": [5, 135, 265, 395, 525, 655]}}
CREATE TABLE r (k STRING, rate INT, note STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO r VALUES
  ('a', 1, 'p', TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, 'q', TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 1, 'r', TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 7, 'r', TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 2, 's', TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 8, 't', TIMESTAMP '2024-01-01 00:00:40.000');

-- variant: regular-join
WITH x AS (SELECT t.ts FROM t JOIN u ON t.k = u.k) SELECT COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: aggregate
WITH x AS (SELECT MAX(ts) AS ts FROM t GROUP BY k) SELECT COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: group-key
WITH x AS (SELECT DISTINCT ts FROM t) SELECT COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: cast
WITH x AS (SELECT CAST(ts AS TIMESTAMP(3)) AS ts FROM t) SELECT * FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND);
-- variant: arithmetic
WITH x AS (SELECT ts + INTERVAL '1' SECOND AS ts FROM t) SELECT * FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND);
-- variant: window-end
WITH x AS (SELECT window_end AS ts FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end) SELECT COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: group-window-end
SELECT COUNT(*) FROM (SELECT TUMBLE_END(ts, INTERVAL '5' SECOND) AS e, COUNT(*) AS n FROM t GROUP BY TUMBLE(ts, INTERVAL '5' SECOND)) GROUP BY TUMBLE(e, INTERVAL '10' SECOND);
-- variant: versioned-side
WITH x AS (SELECT r.ts FROM t JOIN r FOR SYSTEM_TIME AS OF t.ts ON t.k = r.k) SELECT COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: measure
WITH x AS (SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.ts AS ts PATTERN (A) DEFINE A AS v > 1)) SELECT COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: semi-join
WITH x AS (SELECT ts FROM t WHERE k IN (SELECT k FROM u)) SELECT COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: watermark-of-plain
SELECT CURRENT_WATERMARK(e) FROM (SELECT CAST(ts AS TIMESTAMP(3)) AS e FROM t);
-- variant: no-watermark
CREATE TABLE x (ts TIMESTAMP(3)) WITH ('connector' = 'kafka');
SELECT * FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND);
