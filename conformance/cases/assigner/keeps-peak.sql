-- The assigner holds the largest value so far.
SET 'pipeline.auto-watermark-interval' = '1 min';
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:10.000'),
  (3, TIMESTAMP '2024-01-01 00:00:50.000'),
  (4, TIMESTAMP '2024-01-01 00:00:20.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
