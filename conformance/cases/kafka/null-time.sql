-- A NULL event time. Also run against a real broker.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, CAST(NULL AS TIMESTAMP(3))),
  (2, TIMESTAMP '2024-01-01 00:00:01.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000');
SELECT id, ts FROM t;
SELECT id, ts FROM t ORDER BY ts;
