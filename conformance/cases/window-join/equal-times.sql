-- Rows of one time, within a key and across keys, that one watermark releases together.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 200, 300, 700, 800, 1100, 1300]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 400, 500, 600, 900, 1000, 1200]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 14, TIMESTAMP '2024-01-01 00:00:12.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:12.000');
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
