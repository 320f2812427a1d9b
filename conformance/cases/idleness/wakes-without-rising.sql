-- A source that wakes without raising its watermark, as its readers see it.
-- feed t: {"arrival": {"mode": "paced", "gap": 700}}
-- feed quiet: {"arrival": {"mode": "explicit", "times": [0, 1500, 3000]}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:02.000'),
  (2, TIMESTAMP '2024-01-01 00:00:04.000'),
  (3, TIMESTAMP '2024-01-01 00:00:06.000'),
  (4, TIMESTAMP '2024-01-01 00:00:08.000'),
  (5, TIMESTAMP '2024-01-01 00:00:10.000'),
  (6, TIMESTAMP '2024-01-01 00:00:12.000');
-- variant: on-periodic
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.idle-timeout' = '300 ms');
INSERT INTO quiet VALUES
  (7, TIMESTAMP '2024-01-01 00:00:03.000'),
  (8, TIMESTAMP '2024-01-01 00:00:01.000'),
  (9, TIMESTAMP '2024-01-01 00:00:11.000');
SELECT id, ts FROM (SELECT * FROM t UNION ALL SELECT * FROM quiet) ORDER BY ts;
SELECT t.id, quiet.id AS partner FROM t LEFT JOIN quiet
  ON t.id = quiet.id AND t.ts BETWEEN quiet.ts AND quiet.ts + INTERVAL '1' SECOND;
-- variant: on-event
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.idle-timeout' = '300 ms', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO quiet VALUES
  (7, TIMESTAMP '2024-01-01 00:00:03.000'),
  (8, TIMESTAMP '2024-01-01 00:00:01.000'),
  (9, TIMESTAMP '2024-01-01 00:00:11.000');
SELECT id, ts FROM (SELECT * FROM t UNION ALL SELECT * FROM quiet) ORDER BY ts;
SELECT t.id, quiet.id AS partner FROM t LEFT JOIN quiet
  ON t.id = quiet.id AND t.ts BETWEEN quiet.ts AND quiet.ts + INTERVAL '1' SECOND;
