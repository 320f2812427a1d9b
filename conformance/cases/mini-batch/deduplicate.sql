-- A first row no longer waits for the watermark, and only processing time folds a batch by default.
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

-- variant: first by event time
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;

-- variant: last by event time
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;

-- variant: compacted
SET 'table.exec.deduplicate.mini-batch.compact-changes-enabled' = 'true';
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;

-- variant: first by processing time
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY pt) AS place FROM t) WHERE place = 1;

-- variant: last by processing time
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY pt DESC) AS place FROM t) WHERE place = 1;

-- variant: Top-1
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v) AS place FROM t) WHERE place = 1;

-- variant: a first row is no longer only inserted
CREATE TABLE firsts (k STRING, v INT) WITH ('connector' = 'kafka');
INSERT INTO firsts SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;
