-- A backlog is read before the first tick, so no record sees a watermark.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000'),
  (4, TIMESTAMP '2024-01-01 00:00:05.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
