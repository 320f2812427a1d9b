-- A quiet key is wiped one and a half times the TTL after it was last touched.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 1500, 1502, 1600]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 0, 0, 1600]}}
SET 'table.exec.state.ttl' = '1 s';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('c', 3, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:09.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:09.000');
SELECT t.k, t.v, t.ts, u.v AS rate FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
