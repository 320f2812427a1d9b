-- Disorder under a delayed watermark for every row, on an input that stays open.
-- feed t: {"arrival": {"mode": "explicit", "times": [200, 800, 900, 1100, 1200, 1400, 1700, 1800, 1900, 2000, 2100]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 100, 300, 400, 500, 600, 700, 1000, 1300, 1500, 1600]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:15.250'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:17.000'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:25.500'),
  ('b', 18, TIMESTAMP '2024-01-01 00:00:30.500'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:23.500'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:34.000'),
  ('a', 21, TIMESTAMP '2024-01-01 00:00:35.500'),
  ('a', 22, TIMESTAMP '2024-01-01 00:00:37.250');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '3' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.750'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:10.250'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:13.500'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:18.500'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:20.750'),
  ('b', 16, TIMESTAMP '2024-01-01 00:00:26.000'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:28.750');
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
