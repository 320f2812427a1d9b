-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "explicit", "times": [100, 200, 300, 700, 900, 1000, 1500, 1600]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 400, 500, 600, 800, 1100, 1200, 1300, 1400, 1700, 1800, 1900, 2000, 2100]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:21.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:24.750');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:12.500'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:31.750'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('b', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT t.k, t.v, u.v AS uv
  FROM t FULL JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
