-- Forms that few scripts use, and near misses of them.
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

-- variant: ANY and ALL
SELECT id FROM t WHERE v = ANY (SELECT w FROM u);
SELECT id FROM t WHERE v = SOME (SELECT w FROM u WHERE u.k = t.k);
SELECT id FROM t WHERE v <> ALL (SELECT w FROM u WHERE w > 0);
SELECT id, v = ANY (5, 7), v <> ALL (5, 2) FROM t;

-- variant: greater than ALL
-- unsupported: only = ANY and <> ALL
SELECT id FROM t WHERE v > ALL (SELECT w FROM u);

-- variant: GROUP BY DISTINCT
SELECT k, COUNT(*) FROM t GROUP BY DISTINCT GROUPING SETS ((k), (k), ());
SELECT k, COUNT(*) FROM t GROUP BY ALL k;

-- variant: GROUP BY ALL keeps a repeated set
-- order: burst, because Flink makes the copies with a union
SELECT k, COUNT(*) FROM t GROUP BY ALL GROUPING SETS ((k), (k));

-- variant: RECURSIVE without recursion
WITH RECURSIVE t AS (SELECT id FROM t) SELECT * FROM t;

-- variant: recursion
WITH RECURSIVE r (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r WHERE n < 3) SELECT * FROM r;

-- variant: running ranks
SELECT id, RANK() OVER w, DENSE_RANK() OVER w FROM t WINDOW w AS (ORDER BY ts);
SELECT id, RANK() OVER w, DENSE_RANK() OVER w FROM t WINDOW w AS (PARTITION BY k ORDER BY pt);
SELECT id, RANK() OVER w, DENSE_RANK() OVER w FROM t WINDOW w AS (ORDER BY v);

-- variant: ROW in VALUES
VALUES (ROW(1, 'a')), (ROW(2, 'b'));
VALUES ROW(ROW(1, 'a'), 2);
VALUES (1, ROW(1, 'a'));

-- variant: ROW first in VALUES
VALUES (ROW(1, 'a'), 2);

-- variant: a cast to INT ARRAY
SELECT CAST(ARRAY[id] AS BIGINT ARRAY), CAST(ARRAY[ARRAY[id]] AS INT ARRAY ARRAY), CAST(ARRAY[id] AS ARRAY<BIGINT>) FROM u;

-- variant: an INTERVAL column
CREATE TABLE gaps (gap INTERVAL DAY) WITH ('connector' = 'kafka');

-- variant: a query as window data
SELECT * FROM TUMBLE((SELECT id, ts FROM t /*+ OPTIONS('scan.bounded.mode' = 'latest-offset') */), DESCRIPTOR(ts), INTERVAL '10' SECOND);

-- variant: a union as window data
-- unsupported: Flink reads only the first query
SELECT id FROM TUMBLE((SELECT id, ts FROM t UNION ALL SELECT -id, ts FROM t), DESCRIPTOR(ts), INTERVAL '10' SECOND);

-- variant: a union one level down
SELECT id FROM TUMBLE((SELECT * FROM (SELECT id, ts FROM t UNION ALL SELECT -id, ts FROM t)), DESCRIPTOR(ts), INTERVAL '10' SECOND);

-- variant: TABLE before a query
SELECT * FROM TABLE(TUMBLE(TABLE (SELECT id, ts FROM t), DESCRIPTOR(ts), INTERVAL '10' SECOND));

-- variant: a hint on window data
SELECT id FROM TUMBLE(TABLE t /*+ OPTIONS('scan.bounded.mode' = 'latest-offset') */, DESCRIPTOR(ts), INTERVAL '10' SECOND);

-- variant: a table in brackets
SELECT * FROM (u) AS x;

-- variant: POSITION
SELECT POSITION(LOWER(k) IN ('b' || k) FROM 1), POSITION(CAST(id AS STRING) IN '12') FROM u;

-- variant: POSITION of brackets
SELECT POSITION(('a') IN k) FROM u;

-- variant: POSITION of an operator
SELECT POSITION('a' || 'b' IN k) FROM u;

-- variant: POSITION of an element
SELECT POSITION(ARRAY['a'][1] IN k) FROM u;

-- variant: POSITION with a comma
SELECT POSITION('a', k) FROM u;

-- variant: OVERLAY with commas
SELECT OVERLAY(k, 'x', 1) FROM u;

-- variant: EXTRACT with a comma
SELECT EXTRACT(HOUR, ts) FROM t;

-- variant: WITHIN GROUP
SELECT LISTAGG(k, ',') WITHIN GROUP (ORDER BY id) FROM u;

-- variant: named arguments of a scalar
SELECT CONCAT(first => k) FROM u;

-- variant: a JDBC function
-- unsupported: JDBC escapes
SELECT {fn UCASE(k)} FROM u;

-- variant: a JDBC literal
-- unsupported: JDBC escapes
SELECT {d '2024-01-01'};

-- variant: PERIOD
-- unsupported: the word PERIOD
SELECT PERIOD(ts, ts) OVERLAPS PERIOD(ts, ts) FROM t;

-- variant: a DECIMAL literal
-- unsupported: DECIMAL before text
SELECT DECIMAL '1.5';

-- variant: $SUM0
-- unsupported: an inner function of the planner
SELECT $SUM0(w) FROM u;
