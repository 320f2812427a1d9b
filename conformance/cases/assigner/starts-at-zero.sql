-- The assigner starts at 0, so it never sends a watermark at or before 1970.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '1969-12-31 23:59:57.000'),
  (2, TIMESTAMP '1969-12-31 23:59:58.000'),
  (3, TIMESTAMP '1970-01-01 00:00:00.000'),
  (4, TIMESTAMP '1970-01-01 00:00:00.001'),
  (5, TIMESTAMP '1970-01-01 00:00:00.002');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
