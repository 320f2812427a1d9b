-- Flink stamps each written row with its event time. A NULL fails that, unless the row is still as it was serialized.
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
CREATE TABLE o (k STRING, v INT, ts TIMESTAMP(3)) WITH ('connector' = 'print');
INSERT INTO t VALUES ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'), ('y', 2, CAST(NULL AS TIMESTAMP(3)));
-- variant: as read
INSERT INTO o SELECT * FROM t;
-- variant: filtered
INSERT INTO o SELECT * FROM t WHERE v > 0;
-- variant: computed
INSERT INTO o SELECT k, v + 1, ts FROM t;
-- variant: cast
INSERT INTO o SELECT k, v, CAST(ts AS TIMESTAMP(3)) FROM t;
-- variant: union
INSERT INTO o SELECT * FROM t UNION ALL SELECT * FROM t WHERE v > 1;
-- variant: sorted
INSERT INTO o SELECT * FROM t ORDER BY ts;
-- variant: limit
INSERT INTO o SELECT * FROM t LIMIT 5;
-- variant: last row
INSERT INTO o SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM t) WHERE rn = 1;
-- variant: first row
INSERT INTO o SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS rn FROM t) WHERE rn = 1;
-- variant: Top-N
INSERT INTO o SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v) AS rn FROM t) WHERE rn <= 2;
-- variant: OVER
INSERT INTO o SELECT k, MAX(v) OVER (ORDER BY ts), ts FROM t;
-- variant: no inserter
SET 'table.exec.sink.rowtime-inserter' = 'DISABLED';
INSERT INTO o SELECT * FROM t;
-- variant: a query
SELECT * FROM t;
