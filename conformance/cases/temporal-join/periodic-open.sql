-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 70, 140, 560, 630, 910, 1260, 1330, 1400]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [210, 280, 350, 420, 490, 700, 770, 840, 980, 1050, 1120, 1190, 1470]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:06.500'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:29.500'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:35.500');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO u VALUES
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:02.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:02.250'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:12.500'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:24.500'),
  ('b', 22, TIMESTAMP '2024-01-01 00:00:34.500');
SELECT t.k, t.v, t.ts, u.v AS rate FROM t JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
SELECT t.k, t.v, t.ts, u.v AS rate FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
