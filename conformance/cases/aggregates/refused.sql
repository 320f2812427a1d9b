-- Aggregate calls that Flink refuses.
CREATE TABLE t (i INT, k INT NOT NULL, b BIGINT, d DOUBLE, m DECIMAL(6, 2), s STRING, dt DATE, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
-- variant: SUM(s)
SELECT SUM(s) FROM t;
-- variant: AVG(dt)
SELECT AVG(dt) FROM t;
-- variant: MAX(ARRAY[i])
SELECT MAX(ARRAY[i]) FROM t;
-- variant: COUNT(i, s)
SELECT COUNT(i, s) FROM t;
-- variant: COUNT(DISTINCT ROW(i, s))
SELECT COUNT(DISTINCT ROW(i, s)) FROM t;
-- variant: CARDINALITY(COLLECT(s))
SELECT CARDINALITY(COLLECT(s)) FROM t;
-- variant: LAG(i, 1, NULL) OVER (ORDER BY ts)
SELECT LAG(i, 1, NULL) OVER (ORDER BY ts) FROM t;
-- variant: COUNT(DISTINCT i, k)
SELECT COUNT(DISTINCT i, k) FROM t;
-- variant: SUM(*)
SELECT SUM(*) FROM t;
-- variant: LISTAGG(i)
SELECT LISTAGG(i) FROM t;
-- variant: LISTAGG(s, s)
SELECT LISTAGG(s, s) FROM t;
-- variant: SUM(SUM(i))
SELECT SUM(SUM(i)) FROM t;
-- variant: APPROX_COUNT_DISTINCT(i)
SELECT APPROX_COUNT_DISTINCT(i) FROM t;
-- variant: COUNT(*) FILTER (WHERE i)
SELECT COUNT(*) FILTER (WHERE i) FROM t;
-- variant: PERCENTILE(i, 2)
SELECT PERCENTILE(i, 2) FROM t;
-- variant: LAG(i)
SELECT LAG(i) FROM t;
-- variant: LAG(d, 1, 0) OVER (ORDER BY ts)
SELECT LAG(d, 1, 0) OVER (ORDER BY ts) FROM t;
-- variant: LAG(b, 1, 0) OVER (ORDER BY ts)
SELECT LAG(b, 1, 0) OVER (ORDER BY ts) FROM t;
-- variant: LAG(m, 1, 0) OVER (ORDER BY ts)
SELECT LAG(m, 1, 0) OVER (ORDER BY ts) FROM t;
-- variant: LAG(i, 1, 'x') OVER (ORDER BY ts)
SELECT LAG(i, 1, 'x') OVER (ORDER BY ts) FROM t;
-- variant: UPPER(DISTINCT s)
SELECT UPPER(DISTINCT s) FROM t;
