-- Idleness is checked even with interval 0.
SET 'pipeline.auto-watermark-interval' = '0 ms';
SET 'table.exec.source.idle-timeout' = '500 ms';
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:05.000'),
  (2, TIMESTAMP '2024-01-01 00:00:06.000');
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO quiet VALUES
  (9, TIMESTAMP '2024-01-01 00:00:01.000');
SELECT id, ts FROM (SELECT * FROM t UNION ALL SELECT * FROM quiet) ORDER BY ts;
