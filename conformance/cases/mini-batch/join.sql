-- A join takes one side’s batch and then the other’s, without the changes that cancel out.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 999, 1000, 1001, 1500, 5200, 5300, 7000]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [50, 300, 400, 1200, 1300, 5400]}}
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
CREATE TABLE u (k STRING, w INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:01'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:02'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:03'),
  ('e', 5, TIMESTAMP '2024-01-01 00:00:04'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:05');

-- variant: inner
SELECT t.k, v, w FROM t INNER JOIN u ON t.k = u.k;

-- variant: left
SELECT t.k, v, w FROM t LEFT JOIN u ON t.k = u.k;

-- variant: right
SELECT t.k, v, w FROM t RIGHT JOIN u ON t.k = u.k;

-- variant: full
SELECT t.k, v, w FROM t FULL JOIN u ON t.k = u.k;

-- variant: by size
SET 'table.exec.mini-batch.size' = '3';
SELECT t.k, v, w FROM t LEFT JOIN u ON t.k = u.k;

-- variant: semi joins do not collect
SELECT k, v FROM t WHERE k IN (SELECT k FROM u);

-- variant: an aggregate after it
SELECT k, SUM(w) AS total FROM (SELECT t.k, v, w FROM t INNER JOIN u ON t.k = u.k) GROUP BY k;
