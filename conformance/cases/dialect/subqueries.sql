-- IN, EXISTS and subqueries that stand for a value.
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

-- variant: in
SELECT k, v FROM t WHERE k IN (SELECT k FROM u WHERE w > 15) AND v > 1;
-- variant: in-pair
SELECT k, v FROM t WHERE (k, v) IN (SELECT k, w FROM n);
-- variant: not-in
SELECT k, v FROM t WHERE v > 4 AND k NOT IN (SELECT k FROM u WHERE w > 15);
-- variant: not-in-not-null
SELECT k, w FROM n WHERE k NOT IN (SELECT k FROM n WHERE w = 3);
-- variant: exists
SELECT k, v FROM t WHERE EXISTS (SELECT 1 FROM u WHERE u.k = t.k AND u.w > t.v * 3);
-- variant: not-exists
SELECT k, w FROM u WHERE NOT EXISTS (SELECT * FROM n WHERE n.k = u.k);
-- variant: exists-uncorrelated
SELECT w FROM n WHERE EXISTS (SELECT * FROM u WHERE w > 10);
-- variant: in-correlated
SELECT k, v FROM t WHERE v IN (SELECT w FROM n WHERE n.k = t.k);
-- variant: in-grouped
SELECT k, w FROM n WHERE k IN (SELECT k FROM t GROUP BY k HAVING COUNT(*) > 2);
-- variant: in-having
SELECT k, COUNT(*) FROM t GROUP BY k HAVING k IN (SELECT k FROM n WHERE w > 1);
-- variant: in-window
SELECT v FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) x WHERE EXISTS (SELECT * FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND) y WHERE x.k = y.k AND x.window_start = y.window_start AND x.window_end = y.window_end);
-- variant: in-window-by-in
SELECT v FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) x WHERE x.k IN (SELECT k FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND) y WHERE x.window_start = y.window_start AND x.window_end = y.window_end);
-- variant: not-in-window
SELECT v FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) x WHERE x.k NOT IN (SELECT k FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND) y WHERE x.window_start = y.window_start AND x.window_end = y.window_end);
-- variant: in-under-or
SELECT w FROM n WHERE w = 1 OR k IN (SELECT k FROM u);
-- variant: exists-under-or
SELECT w FROM n WHERE w = 1 OR EXISTS (SELECT * FROM u WHERE u.k = n.k);
-- variant: exists-in-list
SELECT w, NOT EXISTS (SELECT * FROM u WHERE w > 30) FROM n;
-- variant: not-exists-uncorrelated
SELECT w FROM n WHERE NOT EXISTS (SELECT * FROM u WHERE w > 30);
-- variant: in-as-value
SELECT w, k IN (SELECT k FROM u WHERE w > 15), w NOT IN (SELECT w FROM n WHERE w > 2) FROM n;
-- variant: in-as-value-not-null
SELECT w, CASE WHEN k IN (SELECT k FROM n WHERE w > 2) THEN 'seen' ELSE 'new' END FROM n;
-- variant: value-in-where
SELECT k, w FROM n WHERE w * 10 >= (SELECT MAX(w) FROM u);
-- variant: value-in-list
SELECT k, (SELECT COUNT(*) FROM u) FROM n;
-- variant: value-single
SELECT k, (SELECT w FROM u WHERE k = 'c') FROM n;
-- variant: value-correlated
SELECT k, (SELECT MAX(w) FROM u WHERE u.k = n.k) FROM n;
-- variant: value-correlated-in-where
SELECT k, v FROM t WHERE v = (SELECT MAX(v) FROM t AS other WHERE other.k = t.k);
-- variant: count-correlated
SELECT k, (SELECT COUNT(*) FROM u WHERE u.k = n.k) FROM n;
-- variant: value-too-many
SELECT k, (SELECT w FROM u) FROM n;
