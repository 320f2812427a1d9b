-- What needs a stream.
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

-- variant: open table
CREATE TABLE endless (k STRING) WITH ('connector' = 'kafka');
SELECT * FROM endless;

-- variant: changelog table
CREATE TABLE changes (k STRING, n INT, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.bounded.mode' = 'latest-offset');
SELECT * FROM changes;

-- variant: CURRENT_WATERMARK
SELECT k, CURRENT_WATERMARK(ts) AS mark FROM t;

-- variant: temporal join
CREATE TABLE rates (k STRING, rate INT, since TIMESTAMP(3), WATERMARK FOR since AS since, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'filesystem');
SELECT v, rate FROM t JOIN rates FOR SYSTEM_TIME AS OF t.ts ON t.k = rates.k;
