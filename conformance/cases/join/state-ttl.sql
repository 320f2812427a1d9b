-- A stored row expires one TTL after it was written. An outer row is written again at each match.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 1999]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [999, 1000, 1500]}}
SET 'table.exec.state.ttl' = '1 s';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.001');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.001');
SELECT l.k, l.v, r.v AS rv FROM t l JOIN u r ON l.k = r.k;
SELECT l.k, l.v, r.v AS rv FROM t l LEFT JOIN u r ON l.k = r.k;
