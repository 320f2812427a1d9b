-- Updates and a delete through an upsert topic. Also run against a real broker.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000'),
  (5, TIMESTAMP '2024-01-01 00:00:05.000');
CREATE TABLE counts (odd INT, n BIGINT, PRIMARY KEY (odd) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO counts SELECT MOD(id, 2), COUNT(*) FROM t GROUP BY MOD(id, 2) HAVING COUNT(*) < 3;
SELECT * FROM counts;
