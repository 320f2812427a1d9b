-- A row that WHERE removes still moves the watermark.
-- variant: pushed down
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:09.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
SELECT id, CURRENT_WATERMARK(ts) AS mark FROM t WHERE id <> 2;
SELECT id, ts FROM t WHERE id <> 2 ORDER BY ts;
-- variant: assigner
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:09.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
SELECT id, CURRENT_WATERMARK(ts) AS mark FROM t WHERE id <> 2;
SELECT id, ts FROM t WHERE id <> 2 ORDER BY ts;
