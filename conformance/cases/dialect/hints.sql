-- STATE_TTL sets the TTL of one side of a join, or of an aggregation, in its own SELECT. Other hints change no row.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE t (id INT, k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, 'a', 5, TIMESTAMP '2024-01-01 00:00:01'), (2, 'b', 7, TIMESTAMP '2024-01-01 00:00:03'),
  (3, 'a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:03'), (4, 'a', 7, TIMESTAMP '2024-01-01 00:00:03'),
  (5, 'a', 2, TIMESTAMP '2024-01-01 00:00:12'), (6, 'b', 9, TIMESTAMP '2024-01-01 00:00:25');
-- feed u: {"arrival": {"mode": "paced", "gap": 410}}
CREATE TABLE u (id INT, k STRING, w INT) WITH ('connector' = 'kafka');
INSERT INTO u VALUES (1, 'a', 5), (2, 'b', 8), (7, 'a', CAST(NULL AS INT)), (4, 'c', 1);

-- variant: joins
SELECT /*+ STATE_TTL('t' = '400ms') */ t.id, u.id FROM t LEFT JOIN u ON t.k = u.k;
SELECT /*+ STATE_TTL('u' = '400ms', 'y' = '500 ms') */ t.id, u.id, y.id FROM t JOIN u ON t.k = u.k JOIN u y ON y.k = t.k;
SELECT /*+ STATE_TTL('default_database.u' = '400ms') */ t.id, u.id FROM t, u WHERE t.k = u.k;
SELECT /*+ STATE_TTL('c' = '400ms') */ t.id, n FROM t JOIN (SELECT k, COUNT(*) AS n FROM u GROUP BY k) c ON t.k = c.k;

-- variant: aggregations
SELECT /*+ STATE_TTL('t' = '400ms') */ k, COUNT(*), COUNT(DISTINCT v) FROM t WHERE id > 0 GROUP BY k;
SELECT /*+ STATE_TTL('t' = '400ms') */ DISTINCT k FROM t;
WITH c AS (SELECT * FROM t) SELECT /*+ STATE_TTL('c' = '400ms') */ k, COUNT(*) FROM c GROUP BY ROLLUP (k);
SELECT /*+ STATE_TTL('t' = '400ms') */ t.k, COUNT(*) FROM t JOIN u ON t.k = u.k GROUP BY t.k;

-- variant: beside the setting
SET 'table.exec.state.ttl' = '300ms';
SELECT /*+ STATE_TTL('x' = '0s') */ x.id, u.id FROM t x FULL JOIN u ON x.k = u.k;
SELECT /*+ STATE_TTL('t' = '0s') */ k, MAX(v) FROM t GROUP BY k;

-- variant: named twice
SELECT /*+ STATE_TTL('u' = '400ms'), STATE_TTL('u' = '1h') */ t.id, u.id FROM t JOIN u ON t.k = u.k;
SELECT /*+ STATE_TTL('u' = '400ms', 'u' = '1h') */ t.id, u.id FROM t JOIN u ON t.k = u.k;

-- variant: without effect
SELECT /*+ STATE_TTL('t' = '400ms') */ * FROM (SELECT k, COUNT(*) FROM t GROUP BY k);
SELECT /*+ STATE_TTL('t' = '100ms') */ id FROM t WHERE id IN (SELECT id FROM u);
SELECT /*+ STATE_TTL('nothing' = '1s'), BROADCAST(nothing) */ id FROM t;
SELECT /*+ BROADCAST(u), SHUFFLE_HASH(t) */ t.id FROM t JOIN u ON t.id = u.id;

-- variant: a table in place of its alias
SELECT /*+ STATE_TTL('t' = '1s') */ COUNT(*) FROM t x;

-- variant: an unknown name
SELECT /*+ BROADCAST(x) */ t.id FROM t JOIN u ON t.id = u.id;

-- variant: no duration
SELECT /*+ STATE_TTL('t' = 'soon') */ id FROM t;

-- variant: no pair
SELECT /*+ STATE_TTL(t) */ id FROM t;

-- variant: MULTI_JOIN
SELECT /*+ MULTI_JOIN(t, u) */ t.id FROM t JOIN u ON t.id = u.id;

-- variant: OPTIONS switched off
SET 'table.dynamic-table-options.enabled' = 'false';
SELECT id FROM t /*+ OPTIONS('scan.bounded.mode' = 'latest-offset') */;
