-- A watermark may run ahead of its own record; the sort still keeps what is newer than its last row.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts + INTERVAL '1.5' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:09.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
