-- Disorder under periodic watermarks with a delay, on a bounded input.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 140, 280, 350, 420, 560, 700, 840, 1190, 1260, 1330, 1400]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [70, 210, 490, 630, 770, 910, 980, 1050, 1120, 1470]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.500'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('a', 19, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('b', 21, TIMESTAMP '2024-01-01 00:00:35.500');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:20.250'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:23.500'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 17, TIMESTAMP '2024-01-01 00:00:22.750'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
SELECT l.k, l.v, r.v AS rv, COALESCE(l.window_end, r.window_end) AS closes
  FROM (SELECT *
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) l JOIN (SELECT *
  FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND)) r
  ON l.k = r.k AND l.window_start = r.window_start AND l.window_end = r.window_end;
SELECT l.k, l.v, r.v AS rv, COALESCE(l.window_end, r.window_end) AS closes
  FROM (SELECT *
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) l FULL JOIN (SELECT *
  FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND)) r
  ON l.k = r.k AND l.window_start = r.window_start AND l.window_end = r.window_end;
