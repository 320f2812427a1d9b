-- What is written to a table with a primary key.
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
-- feed r: {"arrival": {"mode": "explicit", "times": [5, 135, 265, 395, 525, 655]}}
CREATE TABLE r (k STRING, rate INT, note STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO r VALUES
  ('a', 1, 'p', TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, 'q', TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 1, 'r', TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 7, 'r', TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 2, 's', TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 8, 't', TIMESTAMP '2024-01-01 00:00:40.000');

-- variant: same-key
CREATE TABLE o (k STRING, n BIGINT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: filtered
CREATE TABLE o (k STRING, n BIGINT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k HAVING COUNT(*) < 3;
-- variant: other-key
CREATE TABLE o (k STRING, n BIGINT, PRIMARY KEY (n) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: wider-key
CREATE TABLE o (k STRING, n BIGINT, PRIMARY KEY (k, n) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: upserts
CREATE TABLE o (k STRING, rate INT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT k, rate FROM r;
-- variant: joined
CREATE TABLE o (k STRING, rate INT, n BIGINT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT r.k, rate, n FROM r LEFT JOIN (SELECT k, COUNT(*) AS n FROM t GROUP BY k) x ON r.k = x.k;
-- variant: ranks
CREATE TABLE o (rn BIGINT, v INT, PRIMARY KEY (rn) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT rn, v FROM (SELECT v, ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM t) WHERE rn <= 2;
-- variant: blackhole
CREATE TABLE o (k STRING, n BIGINT) WITH ('connector' = 'blackhole');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: print-with-key
CREATE TABLE o (k STRING, n BIGINT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'print');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: jdbc
CREATE TABLE o (k STRING, n BIGINT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'jdbc');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k;
