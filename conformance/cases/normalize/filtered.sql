-- An upsert that fails the filter deletes the row before it.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('a', 0, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:00.005'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:00.006');
SELECT k, v FROM t WHERE v > 2;
