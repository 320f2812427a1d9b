-- A tick offers the largest value so far, even when an older record came last.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:10.000'),
  (2, TIMESTAMP '2024-01-01 00:00:50.000'),
  (3, TIMESTAMP '2024-01-01 00:00:20.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
