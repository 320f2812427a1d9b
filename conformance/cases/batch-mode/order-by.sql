-- A batch can be sorted by anything.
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

-- variant: any column
SELECT k, v FROM t ORDER BY v DESC, k;

-- variant: time, descending
SELECT k, ts FROM t ORDER BY ts DESC;

-- variant: an aggregate
SELECT k, SUM(v) AS total FROM t GROUP BY k ORDER BY total;

-- variant: LIMIT and OFFSET
SELECT k, v FROM t ORDER BY v NULLS LAST, k LIMIT 3 OFFSET 1;

-- variant: OFFSET alone
SELECT k, ts FROM t ORDER BY ts OFFSET 4 ROWS;
