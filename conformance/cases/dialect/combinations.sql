-- Clauses and operators on top of one another.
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
CREATE TABLE d (k STRING, label STRING, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'jdbc');
INSERT INTO d VALUES ('a', 'first'), ('b', 'second');
CREATE TABLE c (id INT, tags ARRAY<STRING>, m MAP<STRING, INT>, items ARRAY<ROW<sku STRING, qty INT>>, home ROW<city STRING, zip INT>)
  WITH ('connector' = 'kafka');
INSERT INTO c VALUES
  (1, ARRAY['p', 'q'], MAP['a', 1], ARRAY[ROW('s', 2), ROW('t', 3)], ROW('Oslo', 150)),
  (2, CAST(NULL AS ARRAY<STRING>), MAP['b', 2], ARRAY[ROW('u', 4)], ROW('Bern', 3000));

-- variant: computed-key-and-subquery
SELECT CASE WHEN v > 3 THEN 'hi' ELSE 'lo' END AS c, SUM(v) FROM t GROUP BY CASE WHEN v > 3 THEN 'hi' ELSE 'lo' END HAVING SUM(v) > (SELECT MIN(w) FROM n);
-- variant: field-as-key
SELECT home.city, COUNT(*) FROM c GROUP BY home.city;
-- variant: field-of-key
SELECT home.city, COUNT(*) FROM c GROUP BY home;
-- variant: unnest-in-window
SELECT window_start, window_end, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND), UNNEST(ARRAY[1, 2]) AS x (i) GROUP BY window_start, window_end;
-- variant: lookup-ends-the-window
SELECT window_end, label, COUNT(*) FROM (SELECT *, PROCTIME() AS pt FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) x JOIN d FOR SYSTEM_TIME AS OF x.pt ON x.k = d.k GROUP BY window_start, window_end, label;
-- variant: window-of-upserts
SELECT window_end, SUM(rate) FROM TUMBLE(TABLE r, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: rank-beside-window-aggregate
SELECT k, window_end, n, rn FROM (SELECT k, window_start, window_end, COUNT(*) AS n, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY COUNT(*) DESC) AS rn FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end) WHERE rn <= 2;
-- variant: union-of-limits
(SELECT k FROM t LIMIT 2) UNION ALL (SELECT k FROM u LIMIT 1);
-- variant: key-under-or
SELECT v, w FROM t JOIN u ON (t.k = u.k AND v = 9) OR (t.k = u.k AND w = 30);
-- variant: interval-join-of-windows
SELECT x.k, n, w FROM (SELECT k, window_time AS ts, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end, window_time) x JOIN u ON x.k = u.k AND u.ts BETWEEN x.ts - INTERVAL '10' SECOND AND x.ts;
-- variant: partitions-in-any-order
SELECT SUM(v) OVER (PARTITION BY k, g ORDER BY ts), COUNT(*) OVER (PARTITION BY g, k ORDER BY ts) FROM t;
-- variant: computed-window-key
SELECT window_end - INTERVAL '1' SECOND AS e, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end, window_end - INTERVAL '1' SECOND;
-- variant: group-id
SELECT GROUP_ID(), k FROM t GROUP BY ROLLUP (k);
-- variant: join-of-window-aggregates
SELECT x.n, y.n FROM (SELECT k, window_start, window_end, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end) x JOIN (SELECT k, window_start, window_end, COUNT(*) AS n FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY k, window_start, window_end) y ON x.k = y.k AND x.window_start = y.window_start AND x.window_end = y.window_end;
-- variant: versions-at-window-time
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) x JOIN r FOR SYSTEM_TIME AS OF x.window_time ON x.k = r.k;
-- variant: unread-aggregate-keeps-input
SELECT x FROM (SELECT MAX(a) AS x, MAX(b) AS y FROM (SELECT k, MAX(v) AS a, COUNT(*) AS b FROM t GROUP BY k));
