-- Where each outer join puts its padded rows, with a further condition.
-- feed t: {"arrival": {"mode": "explicit", "times": [400, 800, 900, 1200, 1400, 1500, 1700, 1800, 1900]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 500, 600, 700, 1000, 1100, 1300, 1600]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:10.750'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 1, TIMESTAMP '2024-01-01 00:00:15.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:19.000'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:21.500'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:21.750'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:24.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('c', 4, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:03.500'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:04.750'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:06.250'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:08.750'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:11.500'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:16.750'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:17.250');
SELECT l.k, l.v, r.v AS rv, COALESCE(l.window_end, r.window_end) AS closes
  FROM (SELECT *
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) l LEFT JOIN (SELECT *
  FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND)) r
  ON l.k = r.k AND l.window_start = r.window_start AND l.window_end = r.window_end AND l.v < r.v;
SELECT l.k, l.v, r.v AS rv, COALESCE(l.window_end, r.window_end) AS closes
  FROM (SELECT *
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) l RIGHT JOIN (SELECT *
  FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND)) r
  ON l.k = r.k AND l.window_start = r.window_start AND l.window_end = r.window_end AND l.v < r.v;
SELECT l.k, l.v, r.v AS rv, COALESCE(l.window_end, r.window_end) AS closes
  FROM (SELECT *
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND)) l FULL JOIN (SELECT *
  FROM TUMBLE(TABLE u, DESCRIPTOR(ts), INTERVAL '10' SECOND)) r
  ON l.k = r.k AND l.window_start = r.window_start AND l.window_end = r.window_end AND l.v < r.v;
