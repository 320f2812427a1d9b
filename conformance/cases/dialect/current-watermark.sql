-- Which step computes CURRENT_WATERMARK.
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

-- variant: in-where
SELECT k, v FROM t WHERE ts > CURRENT_WATERMARK(ts) OR CURRENT_WATERMARK(ts) IS NULL;
-- variant: after-window
SELECT window_time, CURRENT_WATERMARK(window_time), COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end, window_time;
-- variant: in-aggregate
SELECT window_end, MAX(CURRENT_WATERMARK(ts)) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: after-interval-join
SELECT v, CURRENT_WATERMARK(t.ts) FROM t JOIN u ON t.k = u.k AND t.ts BETWEEN u.ts AND u.ts + INTERVAL '5' SECOND;
-- variant: beside-over
SELECT v, CURRENT_WATERMARK(ts), SUM(v) OVER (ORDER BY ts) FROM t;
-- variant: after-regular-join
SELECT v, CURRENT_WATERMARK(t.ts) FROM t JOIN u ON t.k = u.k AND v = 9;
-- variant: beside-row-number
SELECT v, mark FROM (SELECT v, CURRENT_WATERMARK(ts) AS mark, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS rn FROM t) WHERE rn = 1;
-- variant: after-plain-over
SELECT MAX(v) OVER (ORDER BY ts), CURRENT_WATERMARK(ts) FROM t;
-- variant: before-plain-over
SELECT CURRENT_WATERMARK(ts), MAX(v) OVER (ORDER BY ts) FROM t;
-- variant: beside-over-with-constant
SELECT LAG(v, 1) OVER (ORDER BY ts), CURRENT_WATERMARK(ts) FROM t;
-- variant: above-over-in-with
WITH x AS (SELECT ts, SUM(v) OVER (ORDER BY ts) AS total FROM t) SELECT total, CURRENT_WATERMARK(ts) FROM x;
-- variant: above-over-in-view
CREATE VIEW x AS SELECT ts, SUM(v) OVER (ORDER BY ts) AS total FROM t;
SELECT total, CURRENT_WATERMARK(ts) FROM x;
