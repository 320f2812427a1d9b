-- What each kind of sink is given of an updating query.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
-- variant: print
CREATE TABLE counts (odd INT, n BIGINT) WITH ('connector' = 'print');
INSERT INTO counts SELECT MOD(id, 2), COUNT(*) FROM t GROUP BY MOD(id, 2);
-- variant: blackhole
CREATE TABLE counts (odd INT, n BIGINT) WITH ('connector' = 'blackhole');
INSERT INTO counts SELECT MOD(id, 2), COUNT(*) FROM t GROUP BY MOD(id, 2);
-- variant: upsert-kafka
CREATE TABLE counts (odd INT, n BIGINT, PRIMARY KEY (odd) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO counts SELECT MOD(id, 2), COUNT(*) FROM t GROUP BY MOD(id, 2);
-- variant: kafka
CREATE TABLE counts (odd INT, n BIGINT) WITH ('connector' = 'kafka');
INSERT INTO counts SELECT MOD(id, 2), COUNT(*) FROM t GROUP BY MOD(id, 2);
