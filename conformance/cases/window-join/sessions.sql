-- Rows of sessions that are joined on their bounds.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 200, 400]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 300, 500]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:09.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:09.500');
SELECT l.k, l.v, r.v AS rv, COALESCE(l.window_end, r.window_end) AS closes
  FROM (SELECT *
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)) l LEFT JOIN (SELECT *
  FROM SESSION(TABLE u PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)) r
  ON l.k = r.k AND l.window_start = r.window_start AND l.window_end = r.window_end;
