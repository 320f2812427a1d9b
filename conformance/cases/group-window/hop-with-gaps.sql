-- A HOP whose slide exceeds its size leaves rows in no window.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '20' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:02.999'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:06.999'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:10.000');
SELECT k, HOP_START(ts, INTERVAL '7' SECOND, INTERVAL '3' SECOND) AS opens, HOP_END(ts, INTERVAL '7' SECOND, INTERVAL '3' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, HOP(ts, INTERVAL '7' SECOND, INTERVAL '3' SECOND);
