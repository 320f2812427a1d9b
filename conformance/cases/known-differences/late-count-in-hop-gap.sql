-- differs: Flink counts a row between two windows as late. It is in no window, so we do not.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:02.500'),
  (2, TIMESTAMP '2024-01-01 00:00:02.600'),
  (3, TIMESTAMP '2024-01-01 00:00:09.000');
SELECT COUNT(*) FROM t GROUP BY HOP(ts, INTERVAL '3' SECOND, INTERVAL '2' SECOND);
