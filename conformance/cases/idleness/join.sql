-- A join ignores an idle input, and waits for it again as soon as it wakes.
-- feed t: {"arrival": {"mode": "paced", "gap": 700}}
-- feed quiet: {"arrival": {"mode": "explicit", "times": [0, 2000, 2200, 3000]}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:02.000'),
  (2, TIMESTAMP '2024-01-01 00:00:04.000'),
  (3, TIMESTAMP '2024-01-01 00:00:06.000'),
  (4, TIMESTAMP '2024-01-01 00:00:08.000'),
  (5, TIMESTAMP '2024-01-01 00:00:10.000'),
  (6, TIMESTAMP '2024-01-01 00:00:12.000');
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.idle-timeout' = '500 ms');
INSERT INTO quiet VALUES
  (7, TIMESTAMP '2024-01-01 00:00:01.000'),
  (8, TIMESTAMP '2024-01-01 00:00:03.000'),
  (9, TIMESTAMP '2024-01-01 00:00:07.000'),
  (10, TIMESTAMP '2024-01-01 00:00:09.000');
SELECT t.id, quiet.id AS partner FROM t LEFT JOIN quiet
  ON t.id = quiet.id AND t.ts BETWEEN quiet.ts AND quiet.ts + INTERVAL '1' SECOND;
