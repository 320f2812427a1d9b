-- FORCE has no effect where the query only inserts.
SET 'table.exec.sink.upsert-materialize' = 'FORCE';
CREATE TABLE t (k STRING, v INT) WITH ('connector' = 'kafka');
CREATE TABLE o (k STRING, v INT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO t VALUES ('x', 1), ('x', 2);
INSERT INTO o SELECT k, v FROM t;
