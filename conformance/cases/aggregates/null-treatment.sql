-- LAG takes IGNORE NULLS and pays it no heed; FIRST_VALUE and LAST_VALUE refuse it.
CREATE TABLE t (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES (1, TIMESTAMP '2024-01-01 00:00:01'), (CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:02'), (3, TIMESTAMP '2024-01-01 00:00:03');
-- variant: lag
SELECT LAG(v) IGNORE NULLS OVER (ORDER BY ts) FROM t;
-- variant: last-value
SELECT LAST_VALUE(v) IGNORE NULLS OVER (ORDER BY ts) FROM t;
-- variant: first-value
SELECT FIRST_VALUE(v) RESPECT NULLS FROM t;
