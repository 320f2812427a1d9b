-- The millisecond before, at and after each boundary, with a watermark for every row.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:09.997'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:14.998'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:14.999'),
  ('b', 15, TIMESTAMP '2024-01-01 00:00:09.001'),
  ('a', 16, TIMESTAMP '2024-01-01 00:00:19.998'),
  ('b', 17, TIMESTAMP '2024-01-01 00:00:09.002'),
  ('a', 18, TIMESTAMP '2024-01-01 00:00:19.999'),
  ('b', 19, TIMESTAMP '2024-01-01 00:00:09.003'),
  ('a', 20, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT k, TUMBLE_START(ts, INTERVAL '10' SECOND) AS opens, TUMBLE_END(ts, INTERVAL '10' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, TUMBLE(ts, INTERVAL '10' SECOND);
SELECT k, HOP_START(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS opens, HOP_END(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, HOP(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND);
SELECT k, SESSION_START(ts, INTERVAL '3' SECOND) AS opens, SESSION_END(ts, INTERVAL '3' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, SESSION(ts, INTERVAL '3' SECOND);
