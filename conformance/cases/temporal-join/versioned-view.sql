-- The versions come from a deduplicated view.
-- feed t: {"arrival": {"mode": "explicit", "times": [100, 200, 300, 500, 600, 800, 900, 1000, 1200, 1300, 1500, 1600]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 400, 700, 1100, 1400, 1700]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:04.999'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:07.999'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:07.999'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:08.600'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:09.001'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:09.001'),
  ('c', 18, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE VIEW rates AS SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place
  FROM u)
  WHERE place = 1;
SELECT t.k, t.v, t.ts, rates.v AS rate FROM t LEFT JOIN rates FOR SYSTEM_TIME AS OF t.ts ON t.k = rates.k;
