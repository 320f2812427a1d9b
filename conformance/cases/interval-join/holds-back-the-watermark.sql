-- A window after the join closes later by the larger bound.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 200, 400, 600]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 300, 500, 700]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:12.998'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:12.999'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:20.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:12.998'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:12.999'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:20.000');
CREATE VIEW joined AS SELECT t.k, u.v, t.ts
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE joined, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
