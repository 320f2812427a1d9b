-- Early firing by the wall clock, counted from the first row of each window.
-- feed t: {"arrival": {"mode": "paced", "gap": 170}}
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '250 ms';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 0, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:17.998'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:17.999'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:19.000'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT k, TUMBLE_START(ts, INTERVAL '10' SECOND) AS opens, TUMBLE_END(ts, INTERVAL '10' SECOND) AS closes, SUM(v) AS total
  FROM t
  GROUP BY k, TUMBLE(ts, INTERVAL '10' SECOND);
SELECT k, HOP_START(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS opens, HOP_END(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS closes, SUM(v) AS total
  FROM t
  GROUP BY k, HOP(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND);
