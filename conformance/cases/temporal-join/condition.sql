-- A version that fails the condition is no partner, and no older one is tried.
-- feed t: {"arrival": {"mode": "explicit", "times": [200, 300, 400]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 100, 500]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT t.k, t.v, t.ts, u.v AS rate FROM t JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k AND u.v < t.v;
SELECT t.k, t.v, t.ts, u.v AS rate FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k AND u.v < t.v;
