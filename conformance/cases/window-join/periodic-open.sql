-- Disorder under periodic watermarks with no delay, on an input that stays open.
-- feed t: {"arrival": {"mode": "explicit", "times": [70, 210, 420, 630, 700, 770, 910, 980, 1120, 1260, 1330, 1470]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 140, 280, 350, 490, 560, 840, 1050, 1190, 1400]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO t VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:03.250'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:19.500'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:23.750'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:22.500'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:32.250'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO u VALUES
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:10.500'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:22.000'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:27.000'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:24.750'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500');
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
