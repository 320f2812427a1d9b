-- The millisecond before, at and after each boundary, with a watermark for every row.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 500, 800, 900, 1000, 1100, 1200, 1400, 1500, 1700, 1800, 2000, 2400]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 200, 300, 400, 600, 700, 1300, 1600, 1900, 2100, 2200, 2300, 2500]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:12.001'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:10.002'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:14.000'),
  ('c', 16, TIMESTAMP '2024-01-01 00:00:15.001'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:14.001'),
  ('c', 19, TIMESTAMP '2024-01-01 00:00:15.002'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:14.002'),
  ('a', 25, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:06.999'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:12.001'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:09.001'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:11.999'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('c', 17, TIMESTAMP '2024-01-01 00:00:15.001'),
  ('c', 20, TIMESTAMP '2024-01-01 00:00:15.002'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:12.001'),
  ('a', 23, TIMESTAMP '2024-01-01 00:00:12.002'),
  ('a', 24, TIMESTAMP '2024-01-01 00:00:12.003'),
  ('b', 26, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT t.k, t.v, u.v AS uv
  FROM t FULL JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
