-- When an outer join stays, and when it is not needed at all.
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

-- variant: in-list-keeps-it
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k WHERE w IN (10, 20);
-- variant: between-keeps-it
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k WHERE w BETWEEN 11 AND 20;
-- variant: unread-and-unique
SELECT v FROM t LEFT JOIN (SELECT k, MAX(w) AS w FROM u GROUP BY k) x ON t.k = x.k;
-- variant: unread-upserts
SELECT v FROM t LEFT JOIN r ON t.k = r.k;
-- variant: under-distinct
SELECT DISTINCT t.k FROM t LEFT JOIN u ON t.k = u.k;
-- variant: versioned-under-distinct
SELECT DISTINCT v FROM t LEFT JOIN r FOR SYSTEM_TIME AS OF t.ts ON t.k = r.k;
-- variant: unread-interval
SELECT v FROM t LEFT JOIN u ON t.k = u.k AND t.ts BETWEEN u.ts AND u.ts + INTERVAL '2' SECOND;
-- variant: interval-under-distinct
SELECT DISTINCT v FROM t LEFT JOIN u ON t.k = u.k AND t.ts BETWEEN u.ts AND u.ts + INTERVAL '2' SECOND;
-- variant: full-window-join
SELECT x.v, y.w FROM (SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) x FULL JOIN (SELECT * FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND)) y ON x.k = y.k AND x.window_start = y.window_start AND x.window_end = y.window_end;
