-- One update for each key and mini-batch, which the wall clock or its size ends.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 999, 1000, 1001, 1500, 5200, 5300, 7000]}}
SET 'table.exec.mini-batch.enabled' = 'true';
SET 'table.exec.mini-batch.allow-latency' = '1 s';
SET 'table.exec.mini-batch.size' = '100';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.100'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:00.600'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.300'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.999'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:01.400'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.600'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:01.200'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:02.300'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:01.300'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:04.000');

-- variant: by the clock
SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k;

-- variant: two phases, by size
SET 'table.exec.mini-batch.size' = '2';
SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k;

-- variant: one phase, by size
SET 'table.exec.mini-batch.size' = '2';
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k;

-- variant: cannot merge
SET 'table.exec.mini-batch.size' = '3';
SELECT k, LAST_VALUE(v) AS latest FROM t GROUP BY k;

-- variant: two keys
SELECT v, k, COUNT(*) AS n FROM t GROUP BY v, k;

-- variant: two aggregates
SELECT n, COUNT(*) AS times, MAX(total) AS most FROM (SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k) GROUP BY n;

-- variant: DISTINCT
SELECT DISTINCT k FROM t;

-- variant: TTL
SET 'table.exec.state.ttl' = '2 s';
SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k;

-- variant: no latency
RESET 'table.exec.mini-batch.allow-latency';
SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k;

-- variant: no size
RESET 'table.exec.mini-batch.size';
SELECT k, COUNT(*) AS n, SUM(v) AS total FROM t GROUP BY k;
