-- Ways to write a join, and the operator that each gets.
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

-- variant: using
SELECT * FROM (SELECT k, v FROM t WHERE v > 5) x JOIN n USING (k);
-- variant: using-full
SELECT k, x.k, n.k, w FROM (SELECT k, v FROM t WHERE v = 1) x FULL JOIN n USING (k);
-- variant: using-right
SELECT * FROM (SELECT k, v FROM t WHERE v = 1) x RIGHT JOIN n USING (k);
-- variant: using-left
SELECT * FROM n LEFT JOIN (SELECT k, v FROM t WHERE v = 1) x USING (k);
-- variant: natural
SELECT * FROM (SELECT v, k FROM t WHERE v = 1) NATURAL JOIN (SELECT k, w FROM u);
-- variant: comma
SELECT v, w FROM t, u WHERE t.k = u.k AND t.k = 'c';
-- variant: cross
SELECT v, w FROM (SELECT v FROM t WHERE v = 9) CROSS JOIN n;
-- variant: left-made-inner
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k WHERE w > 15;
-- variant: left-kept
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k WHERE w IS NULL OR w > 15;
-- variant: full-made-left
SELECT v, w FROM t FULL JOIN u ON t.k = u.k WHERE v > 4;
-- variant: condition-on-kept-side
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k AND v > 4 AND w > 15;
-- variant: computed-keys
SELECT v, w FROM t JOIN u ON CAST(t.v AS BIGINT) * 10 = u.w;
-- variant: three-tables
SELECT v, u.w, n.w FROM t JOIN u ON t.k = u.k JOIN n ON n.k = u.k WHERE t.k = 'b';
-- variant: interval-in-where
SELECT v, w FROM t, u WHERE t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts;
-- variant: interval-by-function
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k AND u.ts > t.ts AND u.ts < TIMESTAMPADD(SECOND, 3, t.ts);
-- variant: interval-equal
SELECT v, w FROM t LEFT JOIN u ON t.ts = u.ts;
-- variant: shifted-equal
SELECT v, w FROM t LEFT JOIN u ON t.ts = u.ts + INTERVAL '1' SECOND;
-- variant: interval-with-cast
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k AND CAST(t.ts AS TIMESTAMP(3)) BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts;
-- variant: one-bound
SELECT v, w FROM t LEFT JOIN u ON t.k = u.k AND t.ts < u.ts AND t.k = 'b';
-- variant: interval-without-key
SELECT v, w FROM t JOIN u ON t.ts BETWEEN u.ts AND u.ts + INTERVAL '1' SECOND;
-- variant: window-after-interval
WITH j AS (SELECT t.ts, w FROM t JOIN u ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '2' SECOND)
SELECT window_end, SUM(w) FROM TUMBLE(TABLE j, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: window-join-using
SELECT v, w, window_end FROM (SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) x JOIN (SELECT * FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND)) y USING (k, window_start, window_end);
-- variant: window-join-grouped
SELECT x.window_end, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) x JOIN TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND) y ON x.window_start = y.window_start AND x.window_end = y.window_end GROUP BY x.window_start, x.window_end;
-- variant: window-join-not-null
SELECT v, w FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) x LEFT JOIN TUMBLE(TABLE n, DESCRIPTOR(ts), INTERVAL '10' SECOND) y ON x.window_start = y.window_start AND x.window_end = y.window_end AND x.k = y.k WHERE x.k = 'b';
-- variant: window-start-alone
SELECT v, w FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) x LEFT JOIN TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND) y ON x.window_start = y.window_start AND x.k = y.k WHERE x.k = 'b';
-- variant: full-on-inequality
SELECT v, w FROM (SELECT v FROM t WHERE v > 6) FULL JOIN n ON v < w * 2;
