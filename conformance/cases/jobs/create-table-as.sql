-- CREATE TABLE AS can give the new table a watermark of its own.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000'),
  (4, TIMESTAMP '2024-01-01 00:00:05.000');
CREATE TABLE shifted (WATERMARK FOR later AS later - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event')
  AS SELECT id, ts + INTERVAL '1' HOUR AS later FROM t;
SELECT id, later, CURRENT_WATERMARK(later) AS mark FROM shifted;
