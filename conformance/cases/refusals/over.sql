-- OVER windows and Top-Ns that Flink does not run on a stream.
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

-- variant: no-order
SELECT SUM(v) OVER (PARTITION BY k) FROM t;
-- variant: descending
SELECT SUM(v) OVER (ORDER BY ts DESC) FROM t;
-- variant: two-keys
SELECT SUM(v) OVER (ORDER BY ts, k) FROM t;
-- variant: following
SELECT SUM(v) OVER (ORDER BY ts ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM t;
-- variant: two-windows
SELECT SUM(v) OVER (PARTITION BY k ORDER BY ts), SUM(v) OVER (ORDER BY ts) FROM t;
-- variant: bounded-by-ordinary-column
SELECT SUM(v) OVER (ORDER BY v ROWS 2 PRECEDING) FROM t;
-- variant: in-where
SELECT v FROM t WHERE ROW_NUMBER() OVER (ORDER BY ts) = 1;
-- variant: unknown-window
SELECT SUM(v) OVER w FROM t;
-- variant: row-number-without-condition
SELECT ROW_NUMBER() OVER (ORDER BY v DESC) FROM t;
-- variant: no-last-rank
SELECT * FROM (SELECT ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM t) WHERE rn > 2;
-- variant: rank-zero
SELECT * FROM (SELECT ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM t) WHERE rn < 1;
-- variant: rank
SELECT * FROM (SELECT RANK() OVER (ORDER BY v DESC) AS rn FROM t) WHERE rn < 3;
-- variant: after-last-row
SELECT SUM(v) OVER (ORDER BY ts) FROM (SELECT v, ts FROM t QUALIFY ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) = 1);
-- variant: sorted-view
CREATE VIEW x AS SELECT k, v, ts FROM t ORDER BY ts;
SELECT k, LAG(v) OVER (PARTITION BY k ORDER BY ts) FROM x;
