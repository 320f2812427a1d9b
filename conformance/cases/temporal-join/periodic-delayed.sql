-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 210, 280, 420, 490, 560, 630, 1050, 1120, 1400, 1470]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [70, 140, 350, 700, 770, 840, 910, 980, 1190, 1260, 1330]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:11.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:12.500'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:23.250'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:28.750'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:29.500');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('b', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:02.250'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:18.250'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.250'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:22.250'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:24.750'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:30.750'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:27.000');
SELECT t.k, t.v, t.ts, u.v AS rate FROM t JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
SELECT t.k, t.v, t.ts, u.v AS rate FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
