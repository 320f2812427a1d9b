-- A version is forgotten once the watermark reaches the next, and not a millisecond before.
-- feed t: {"arrival": {"mode": "explicit", "times": [500, 600, 700, 800, 900, 1000]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 6, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:06.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT t.k, t.v, t.ts, u.v AS rate FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
