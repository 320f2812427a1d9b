-- A record wakes an idle assigner.
-- feed t: {"arrival": {"mode": "paced", "gap": 1000}}
-- feed quiet: {"arrival": {"mode": "explicit", "times": [0, 2500, 2600]}}
SET 'table.exec.source.idle-timeout' = '500 ms';
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.idle-timeout' = '0 ms');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:05.000'),
  (2, TIMESTAMP '2024-01-01 00:00:06.000'),
  (3, TIMESTAMP '2024-01-01 00:00:07.000'),
  (4, TIMESTAMP '2024-01-01 00:00:08.000'),
  (5, TIMESTAMP '2024-01-01 00:00:09.000');
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO quiet VALUES
  (7, TIMESTAMP '2024-01-01 00:00:01.000'),
  (8, TIMESTAMP '2024-01-01 00:00:02.000'),
  (9, TIMESTAMP '2024-01-01 00:00:07.500');
SELECT id, ts FROM (SELECT * FROM t UNION ALL SELECT * FROM quiet) ORDER BY ts;
