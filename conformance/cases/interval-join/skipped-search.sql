-- A row whose reach is at the expiry worked out for another key does not search, though its partner is still stored.
-- feed t: {"arrival": {"mode": "explicit", "times": [200, 300, 400, 500]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 100]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('b', 3, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:05.001');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:20.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:07.000');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
