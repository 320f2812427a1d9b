-- Rows of one time, within a key and across keys, that one watermark releases together.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 200, 300, 700, 800, 1100, 1300]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 400, 500, 600, 900, 1000, 1200]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:12.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:12.000');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT t.k, t.v, u.v AS uv
  FROM t FULL JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
