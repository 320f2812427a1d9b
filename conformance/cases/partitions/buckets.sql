-- DISTRIBUTED INTO n BUCKETS gives n partitions, filled in turn.
CREATE TABLE t (id INT, ts TIMESTAMP(3), `partition` INT METADATA VIRTUAL, `offset` BIGINT METADATA VIRTUAL, WATERMARK FOR ts AS ts)
  DISTRIBUTED INTO 3 BUCKETS WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000'),
  (5, TIMESTAMP '2024-01-01 00:00:05.000');
SELECT id, `partition`, `offset`, CURRENT_WATERMARK(ts) AS mark FROM t;
