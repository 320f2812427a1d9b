-- A watermark that a tick sends while the stream is idle is lost, and is not sent again.
-- feed t: {"arrival": {"mode": "explicit", "times": [50, 1000, 2000]}}
SET 'table.exec.source.idle-timeout' = '100 ms';
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '1970-01-01 00:00:00.050'),
  (2, TIMESTAMP '1970-01-01 00:00:00.010'),
  (3, TIMESTAMP '1970-01-01 00:00:00.070');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
