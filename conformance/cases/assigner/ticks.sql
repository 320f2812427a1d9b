-- Small advances wait for a tick.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 199, 200, 201, 400]}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:01.010'),
  (3, TIMESTAMP '2024-01-01 00:00:01.020'),
  (4, TIMESTAMP '2024-01-01 00:00:01.030'),
  (5, TIMESTAMP '2024-01-01 00:00:01.040'),
  (6, TIMESTAMP '2024-01-01 00:00:01.050');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
