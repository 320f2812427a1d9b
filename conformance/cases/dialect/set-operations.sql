-- UNION, INTERSECT and EXCEPT.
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
-- feed n: {"arrival": {"mode": "explicit", "times": [25, 225, 425, 625]}}
CREATE TABLE n (k STRING NOT NULL, w INT NOT NULL, ts TIMESTAMP(3) NOT NULL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO n VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:40.000');
-- feed l: {"arrival": {"mode": "explicit", "times": [35, 235, 435, 635]}}
CREATE TABLE l (k STRING, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO l VALUES ('a', 1704067202000), ('b', 1704067205000), ('a', 1704067212000), ('c', 1704067240000);

-- variant: union
SELECT k FROM t UNION SELECT k FROM u;
-- variant: widened
SELECT v, k FROM t WHERE v > 6 UNION ALL SELECT CAST(w AS BIGINT), 'n' FROM n;
-- variant: intersect
SELECT k FROM t INTERSECT SELECT k FROM u;
-- variant: except
SELECT k FROM u EXCEPT SELECT k FROM t;
-- variant: intersect-not-null
SELECT k FROM u INTERSECT SELECT k FROM n;
-- variant: except-not-null
SELECT k FROM n EXCEPT SELECT k FROM u;
-- variant: intersect-all
SELECT k FROM t INTERSECT ALL SELECT k FROM u;
-- variant: except-all
SELECT k FROM t EXCEPT ALL SELECT k FROM u;
-- variant: except-all-with-nulls
SELECT k, CAST(NULL AS INT) + v FROM t EXCEPT ALL SELECT k, CAST(NULL AS INT) FROM u;
-- variant: intersect-all-of-three
SELECT k FROM t INTERSECT ALL SELECT k FROM u INTERSECT ALL SELECT k FROM n;
-- variant: count-of-except-all
SELECT k, COUNT(*) FROM (SELECT k FROM t EXCEPT ALL SELECT k FROM u) GROUP BY k;
-- variant: except-all-of-updates
SELECT COUNT(*) FROM t GROUP BY k EXCEPT ALL SELECT CAST(w AS BIGINT) FROM n;
-- variant: time-kept
WITH x AS (SELECT ts FROM t UNION ALL SELECT ts FROM u) SELECT window_end, COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: time-kept-not-null
WITH x AS (SELECT ts FROM t UNION ALL SELECT ts FROM n) SELECT window_end, COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: time-and-plain
SELECT ts FROM n UNION ALL SELECT ts + INTERVAL '1' SECOND FROM u;
-- variant: time-and-cast
WITH x AS (SELECT ts FROM t UNION ALL SELECT CAST(ts AS TIMESTAMP(3)) FROM u) SELECT window_end, COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: cast-and-time
WITH x AS (SELECT CAST(ts AS TIMESTAMP(3)) AS ts FROM t UNION ALL SELECT ts FROM u) SELECT window_end, COUNT(*) FROM TUMBLE(TABLE x, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: time-and-local-time
SELECT ts FROM n UNION ALL SELECT ts FROM l;
-- variant: number-and-text
SELECT w FROM n UNION ALL SELECT k FROM u;
-- variant: bare-null
SELECT k, w FROM n UNION ALL SELECT k, NULL FROM u;
-- variant: union-of-unions
SELECT k FROM t UNION SELECT k FROM u UNION ALL SELECT k FROM n;
