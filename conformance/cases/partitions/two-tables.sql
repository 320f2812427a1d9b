-- A union works by the smaller watermark, and an input that has ended stops holding it.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
-- feed quiet: {"arrival": {"mode": "explicit", "times": [100, 700]}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:04.000'),
  (3, TIMESTAMP '2024-01-01 00:00:06.000'),
  (4, TIMESTAMP '2024-01-01 00:00:08.000');
-- variant: open
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO quiet VALUES
  (8, TIMESTAMP '2024-01-01 00:00:02.000'),
  (9, TIMESTAMP '2024-01-01 00:00:03.000');
SELECT id, ts FROM (SELECT * FROM t UNION ALL SELECT * FROM quiet) ORDER BY ts;
-- variant: bounded
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO quiet VALUES
  (8, TIMESTAMP '2024-01-01 00:00:02.000'),
  (9, TIMESTAMP '2024-01-01 00:00:03.000');
SELECT id, ts FROM (SELECT * FROM t UNION ALL SELECT * FROM quiet) ORDER BY ts;
