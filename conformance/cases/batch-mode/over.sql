-- OVER sees the whole partition, so it can look ahead and rank with ties.
-- order: final, because a batch promises no order without ORDER BY
SET 'execution.runtime-mode' = 'batch';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
CREATE TABLE u (k STRING, w INT, seen TIMESTAMP(3)) WITH ('connector' = 'filesystem');
INSERT INTO t VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:01'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:25'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:02'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:14'),
  ('b', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:03'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:06');
INSERT INTO u VALUES
  ('a', 10, TIMESTAMP '2024-01-01 00:00:13'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:04'),
  ('a', 30, TIMESTAMP '2024-01-01 00:00:03');

-- variant: running total
SELECT k, v, SUM(v) OVER (PARTITION BY k ORDER BY ts) AS total FROM t;

-- variant: peers
SELECT k, v, COUNT(*) OVER (ORDER BY v DESC, k) AS n FROM t;

-- variant: no order
SELECT k, v, SUM(v) OVER (PARTITION BY k) AS total, MAX(v) OVER () AS most FROM t;

-- variant: ranks
SELECT k, v, RANK() OVER w AS r, DENSE_RANK() OVER w AS d FROM t WINDOW w AS (PARTITION BY k ORDER BY v);

-- variant: shares
SELECT k, v, CUME_DIST() OVER w AS c, PERCENT_RANK() OVER w AS p FROM t WINDOW w AS (PARTITION BY k ORDER BY v);

-- variant: NTILE
SELECT ts, NTILE(4) OVER (ORDER BY ts) AS tile, ROW_NUMBER() OVER (ORDER BY ts DESC) AS place FROM t;

-- variant: LAG and LEAD
SELECT k, v, LAG(v) OVER w AS earlier, LEAD(v) OVER w AS later, LEAD(v, 2, -1) OVER w AS later2
FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);

-- variant: ROWS both ways
SELECT ts, SUM(v) OVER (ORDER BY ts ROWS BETWEEN 1 PRECEDING AND 2 FOLLOWING) AS total,
  MIN(v) OVER (ORDER BY ts ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS least,
  AVG(v) OVER (ORDER BY ts ROWS BETWEEN 3 PRECEDING AND 1 PRECEDING) AS mean FROM t;

-- variant: RANGE of time
-- unsupported: Flink's generated code does not compile
SELECT ts, COUNT(*) OVER (ORDER BY ts RANGE BETWEEN INTERVAL '4' SECOND PRECEDING AND CURRENT ROW) AS n FROM t;

-- variant: RANGE, descending and with a NULL
SELECT v, COUNT(*) OVER (ORDER BY v DESC RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING) AS n FROM t;

-- variant: RANGE of numbers
SELECT w, SUM(w) OVER (ORDER BY w RANGE BETWEEN 10 PRECEDING AND 5 FOLLOWING) AS total FROM u;
