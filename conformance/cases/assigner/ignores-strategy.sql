-- The emit strategy is an option of push-down, and does nothing here.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'scan.watermark.emit.strategy' = 'on-event', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:01.050'),
  (3, TIMESTAMP '2024-01-01 00:00:01.020'),
  (4, TIMESTAMP '2024-01-01 00:00:01.100');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
