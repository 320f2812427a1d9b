-- The millisecond before, at and after each boundary, with a watermark for every row.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 200, 400, 600, 800, 1100, 1200]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 300, 500, 700, 900, 1000, 1300]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:19.999'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:30.000');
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
