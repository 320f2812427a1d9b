-- A query sees the rows of a writer that stands after it.
CREATE TABLE copy (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM copy;
SELECT id, ts FROM copy ORDER BY ts;
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
INSERT INTO copy SELECT * FROM t;
