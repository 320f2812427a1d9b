-- An idle table stops holding its group back.
-- feed t: {"arrival": {"mode": "paced", "gap": 400}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '2 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000'),
  (5, TIMESTAMP '2024-01-01 00:00:05.000'),
  (6, TIMESTAMP '2024-01-01 00:00:06.000'),
  (7, TIMESTAMP '2024-01-01 00:00:07.000'),
  (8, TIMESTAMP '2024-01-01 00:00:08.000');
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.idle-timeout' = '3 s', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '2 s');
INSERT INTO quiet VALUES
  (11, TIMESTAMP '2024-01-01 00:00:01.000');
SELECT id FROM t UNION ALL SELECT id FROM quiet;
