-- Once a key has expired, its next upsert is an insert.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 999, 1000, 1001, 2001, 2001, 5000]}}
SET 'table.exec.state.ttl' = '1 s';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:05.000');
SELECT k, v FROM t;
