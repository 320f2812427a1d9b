-- Silence is measured at ticks, and must exceed the timeout.
-- feed t: {"arrival": {"mode": "explicit", "times": [50, 50, 1000, 2000]}, "partitions": 2, "placement": [1, 0, 0, 0]}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000');
SELECT id, ts FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '999 ms') */ ORDER BY ts;
SELECT id, ts FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '1000 ms') */ ORDER BY ts;
SELECT id, ts FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '1001 ms') */ ORDER BY ts;
SELECT id, ts FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '1199 ms') */ ORDER BY ts;
SELECT id, ts FROM t /*+ OPTIONS('scan.watermark.idle-timeout' = '1200 ms') */ ORDER BY ts;
