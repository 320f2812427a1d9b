-- What nothing reads is not computed, and so causes no change.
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

-- variant: aggregate
SELECT k, top FROM (SELECT k, MAX(v) AS top, COUNT(*) AS n FROM t GROUP BY k);
-- variant: all-aggregates
SELECT k FROM (SELECT k, COUNT(*) AS n FROM t GROUP BY k);
-- variant: over
SELECT v FROM (SELECT v, SUM(v) OVER (ORDER BY ts) AS total FROM t);
-- variant: row-number
SELECT v FROM (SELECT v, ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM t);
-- variant: rank-number
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS rn FROM t) WHERE rn <= 2;
-- variant: upserts
SELECT k, rate FROM r;
-- variant: upserts-filtered
SELECT k, rate FROM r WHERE rate > 1;
-- variant: upserts-by-key
SELECT k, rate FROM r WHERE k = 'a';
-- variant: upserts-summed
SELECT SUM(rate) FROM r;
-- variant: grouped-by-own-key
SELECT k, SUM(rate) FROM r GROUP BY k;
-- variant: distinct-of-unique
SELECT DISTINCT k, n FROM (SELECT k, COUNT(*) AS n FROM t GROUP BY k);
