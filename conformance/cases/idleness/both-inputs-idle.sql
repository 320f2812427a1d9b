-- What a union and a join do when both inputs are idle.
SET 'table.exec.source.idle-timeout' = '500 ms';
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 400]}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:02.000'),
  (2, TIMESTAMP '2024-01-01 00:00:09.000');
CREATE TABLE quiet (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO quiet VALUES
  (7, TIMESTAMP '2024-01-01 00:00:01.000');
SELECT id, ts FROM (SELECT * FROM t UNION ALL SELECT * FROM quiet) ORDER BY ts;
SELECT t.id, quiet.id AS partner FROM t LEFT JOIN quiet
  ON t.id = quiet.id AND t.ts BETWEEN quiet.ts AND quiet.ts + INTERVAL '1' SECOND;
