-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "explicit", "times": [70, 210, 280, 350, 420, 630, 700, 980, 1120, 1190, 1260, 1330, 1470]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 140, 490, 560, 770, 840, 910, 1050, 1400]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 2, TIMESTAMP '2024-01-01 00:00:01.250'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:03.750'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:10.750'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:21.000'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:27.500'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:04.750'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:20.750'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:29.250');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT t.k, t.v, u.v AS uv
  FROM t FULL JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
