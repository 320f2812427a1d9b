-- When the assigner calls its stream idle, by the ratio of timeout to interval.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:05.000'),
  (2, TIMESTAMP '2024-01-01 00:00:06.000');
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO quiet VALUES
  (9, TIMESTAMP '2024-01-01 00:00:01.000');
SET 'table.exec.source.idle-timeout' = '3 ms';
SELECT id, ts FROM (SELECT * FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0 ms') */ UNION ALL SELECT * FROM quiet) ORDER BY ts;
SET 'table.exec.source.idle-timeout' = '150 ms';
SELECT id, ts FROM (SELECT * FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0 ms') */ UNION ALL SELECT * FROM quiet) ORDER BY ts;
SET 'table.exec.source.idle-timeout' = '200 ms';
SELECT id, ts FROM (SELECT * FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0 ms') */ UNION ALL SELECT * FROM quiet) ORDER BY ts;
SET 'table.exec.source.idle-timeout' = '1 s';
SELECT id, ts FROM (SELECT * FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0 ms') */ UNION ALL SELECT * FROM quiet) ORDER BY ts;
SET 'table.exec.source.idle-timeout' = '1001 ms';
SELECT id, ts FROM (SELECT * FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0 ms') */ UNION ALL SELECT * FROM quiet) ORDER BY ts;
SET 'table.exec.source.idle-timeout' = '3 s';
SELECT id, ts FROM (SELECT * FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0 ms') */ UNION ALL SELECT * FROM quiet) ORDER BY ts;
