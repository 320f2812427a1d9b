-- The table's timeout overrides the session's, and 0 turns idleness off.
-- feed t: {"partitions": 2, "placement": [0, 0]}
SET 'table.exec.source.idle-timeout' = '1 s';
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000');
SELECT id, ts FROM t ORDER BY ts;
SELECT id, ts FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '3 s') */ ORDER BY ts;
SELECT id, ts FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '0 s') */ ORDER BY ts;
