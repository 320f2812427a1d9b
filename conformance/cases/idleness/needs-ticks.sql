-- With interval 0 no partition ever goes idle.
-- feed t: {"partitions": 2, "placement": [0, 0]}
SET 'pipeline.auto-watermark-interval' = '0 ms';
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.idle-timeout' = '100 ms');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
