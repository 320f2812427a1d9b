-- The conditions that make ROW_NUMBER a Top-N or a deduplication.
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

-- variant: mirrored
SELECT k, v, rn FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS rn FROM t) WHERE 3 > rn AND g = 'x';
-- variant: between
SELECT v, rn FROM (SELECT v, ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM t) WHERE rn BETWEEN 2 AND 3;
-- variant: second
SELECT v, rn FROM (SELECT v, ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM t) WHERE rn = 2;
-- variant: computed-keys
SELECT v, rn FROM (SELECT v, ROW_NUMBER() OVER (PARTITION BY UPPER(g) ORDER BY v * 2 DESC) AS rn FROM t) WHERE rn <= 1 + 1;
-- variant: first-row-with-number
SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS rn FROM t) WHERE rn = 1;
-- variant: last-row
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM t) WHERE rn < 2;
-- variant: lowest
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v) AS rn FROM t) WHERE rn = 1;
-- variant: lowest-summed
SELECT SUM(v), COUNT(*) FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v) AS rn FROM t) WHERE rn = 1;
-- variant: highest-then-earliest
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC, ts) AS rn FROM t) WHERE rn = 1;
-- variant: qualify
SELECT k, v FROM t QUALIFY ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) = 1;
-- variant: qualify-alias
SELECT k, v, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS rn FROM t QUALIFY rn <= 2;
-- variant: of-aggregate
SELECT * FROM (SELECT k, SUM(v) AS total, ROW_NUMBER() OVER (ORDER BY SUM(v) DESC) AS rn FROM t GROUP BY k) WHERE rn <= 2;
-- variant: window-after-first-row
WITH firsts AS (SELECT k, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k, g ORDER BY ts) AS rn FROM t) WHERE rn = 1)
SELECT window_end, COUNT(*) FROM TUMBLE(TABLE firsts, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: no-condition
SELECT k, v, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) FROM t;
-- variant: other-condition
SELECT * FROM (SELECT v, ROW_NUMBER() OVER (ORDER BY ts) AS rn FROM t) WHERE MOD(rn, 2) = 0;
-- variant: in-list
SELECT * FROM (SELECT v, ROW_NUMBER() OVER (ORDER BY ts) AS rn FROM t) WHERE rn IN (1, 2);
-- variant: rank-by-time
SELECT v, RANK() OVER (ORDER BY ts), DENSE_RANK() OVER (ORDER BY ts) FROM t;
-- variant: n-from-column
-- unsupported: a Top-N whose N is a column
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM t WHERE v > 0) WHERE rn <= v;
