-- Each query has the options and the watermark in force at its place in the script.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000'),
  (4, TIMESTAMP '2024-01-01 00:00:05.000');
SELECT id, ts FROM t ORDER BY ts;
ALTER TABLE t SET ('scan.watermark.emit.strategy' = 'on-event');
SELECT id, ts FROM t ORDER BY ts;
ALTER TABLE t MODIFY WATERMARK FOR ts AS ts - INTERVAL '2' SECOND;
SELECT id, ts FROM t ORDER BY ts;
