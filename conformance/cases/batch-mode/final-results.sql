-- Only final rows come out, so what takes only inserts can read any query.
-- order: final, because a batch promises no order without ORDER BY
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500]}}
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

-- variant: GROUP BY
SELECT k, SUM(v) AS total FROM t GROUP BY k;

-- variant: no rows and no key
SELECT COUNT(*) AS n, SUM(v) AS total FROM t WHERE v > 100;

-- variant: two aggregates
SELECT n, COUNT(*) AS times FROM (SELECT v, COUNT(*) AS n FROM t GROUP BY v) GROUP BY n;

-- variant: ROLLUP
SELECT k, COUNT(*) AS n FROM t GROUP BY ROLLUP (k);

-- variant: outer join
SELECT t.k, v, w FROM t FULL JOIN u ON t.k = u.k;

-- variant: interval join
SELECT t.k, v, w FROM t LEFT JOIN u ON t.k = u.k AND seen BETWEEN ts AND ts + INTERVAL '2' SECOND;

-- variant: NOT IN
SELECT k, v FROM t WHERE k NOT IN (SELECT k FROM u);

-- variant: scalar subquery
SELECT k, v, (SELECT COUNT(*) FROM u WHERE w > 100) AS n FROM t;

-- variant: EXCEPT
SELECT k FROM t EXCEPT SELECT k FROM u;

-- variant: deduplication
SELECT k, v, place FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;

-- variant: least of each key
SELECT k, v, place FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v) AS place FROM t) WHERE place = 1;

-- variant: Top-N
SELECT k, v, place FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS place FROM t) WHERE place <= 2;

-- variant: Top-N by RANK
SELECT k, v, place FROM (SELECT *, RANK() OVER (PARTITION BY k ORDER BY v DESC) AS place FROM t) WHERE place <= 2;

-- variant: no last rank
SELECT k, v, place FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place > 2;

-- variant: into a file
CREATE TABLE totals (k STRING, total INT) WITH ('connector' = 'filesystem');
INSERT INTO totals SELECT k, SUM(v) FROM t GROUP BY k;
SELECT * FROM totals;

-- variant: pattern
SELECT * FROM u MATCH_RECOGNIZE (
  PARTITION BY k ORDER BY seen MEASURES A.w AS high, B.w AS low PATTERN (A B) DEFINE B AS B.w < A.w);

-- variant: lookup join
CREATE TABLE names (k STRING, name STRING) WITH ('connector' = 'jdbc');
INSERT INTO names VALUES ('a', 'ann');
SELECT c.k, name FROM (SELECT *, PROCTIME() AS pt FROM t) c LEFT JOIN names FOR SYSTEM_TIME AS OF c.pt ON c.k = names.k;

-- variant: mini-batch is ignored
SET 'table.exec.mini-batch.enabled' = 'true';
SET 'table.exec.state.ttl' = '1 ms';
SELECT k, COUNT(*) AS n FROM t GROUP BY k;

-- variant: so are STATE_TTL hints
SELECT /*+ STATE_TTL('t' = '1 ms', 'u' = '1 ms') */ v, w FROM t JOIN u ON t.k = u.k;
SELECT /*+ STATE_TTL('t' = '1 ms') */ k, COUNT(*) AS n FROM t GROUP BY k;
