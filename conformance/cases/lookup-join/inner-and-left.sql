-- A row joins what the table holds as it arrives.
-- feed t: {"arrival": {"mode": "explicit", "times": [100, 200, 300, 400]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 0, 0, 0]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  (CAST(NULL AS STRING), 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3))
  WITH ('connector' = 'jdbc');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  (CAST(NULL AS STRING), 4, TIMESTAMP '2024-01-01 00:00:00.000');
SELECT t.k, t.v, u.v AS uv FROM t JOIN u FOR SYSTEM_TIME AS OF t.pt ON t.k = u.k;
SELECT t.k, t.v, u.v AS uv FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.pt ON t.k = u.k;
SELECT t.k, t.v, u.v AS uv FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.pt ON t.k = u.k AND u.v > t.v;
