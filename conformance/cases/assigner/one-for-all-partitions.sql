-- One assigner serves the whole stream, so the fastest partition rules.
-- feed t: {"partitions": 2, "placement": [0, 0, 1, 0]}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:09.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000'),
  (4, TIMESTAMP '2024-01-01 00:00:10.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
