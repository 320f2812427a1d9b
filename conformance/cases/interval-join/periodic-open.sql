-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "explicit", "times": [140, 210, 350, 490, 560, 700, 770, 840, 980, 1050, 1120, 1190, 1330]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 70, 280, 420, 630, 910, 1260, 1400, 1470]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:25.750'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT t.k, t.v, u.v AS uv
  FROM t FULL JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
