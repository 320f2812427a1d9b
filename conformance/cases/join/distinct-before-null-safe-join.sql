-- For the distinct keys of a null-safe join Flink joins each side's distinct keys. Under a TTL each repeat is an update.
-- feed a: {"arrival": {"mode": "explicit", "times": [0, 100, 400, 700]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (CAST(NULL AS STRING), 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:03.000');
-- feed b: {"arrival": {"mode": "explicit", "times": [50, 150, 450]}}
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO b VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000');
-- feed c: {"arrival": {"mode": "explicit", "times": [200, 300, 500, 800]}}
CREATE TABLE c (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO c VALUES
  ('x', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  (CAST(NULL AS STRING), 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:04.000');
SET 'table.exec.state.ttl' = '1 s';
SELECT DISTINCT a.k FROM a JOIN c ON a.k IS NOT DISTINCT FROM c.k;
SELECT k, v FROM a WHERE NOT EXISTS (SELECT * FROM c WHERE a.k IS NOT DISTINCT FROM c.k);
SELECT k, v FROM a WHERE EXISTS (SELECT * FROM c WHERE a.k IS NOT DISTINCT FROM c.k);
