-- The assigner emits at once when its value is more than one interval ahead of the last one sent.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:01.200'),
  (3, TIMESTAMP '2024-01-01 00:00:01.201'),
  (4, TIMESTAMP '2024-01-01 00:00:01.300'),
  (5, TIMESTAMP '2024-01-01 00:00:01.402'),
  (6, TIMESTAMP '2024-01-01 00:00:01.500');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
