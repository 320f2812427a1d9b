-- Before the first watermark both comparisons are unknown, so a row passes neither.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
SELECT id FROM t WHERE ts > CURRENT_WATERMARK(ts);
SELECT id FROM t WHERE ts <= CURRENT_WATERMARK(ts);
