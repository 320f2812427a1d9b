-- A table without a watermark of its own is told of no limit, so none of its partitions is paused.
-- feed quiet: {"arrival": {"mode": "explicit", "times": [0, 1100]}, "partitions": 2, "placement": [0, 0]}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000');
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '1 s');
INSERT INTO quiet VALUES
  (11, TIMESTAMP '2024-01-01 00:00:20.000'),
  (12, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT id FROM t UNION ALL SELECT id FROM quiet;
