-- The SELECT list is worked out before the sort, so a row shows the watermark that it met on arrival.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:04.999'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:04.001'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:10.002'),
  ('b', 13, TIMESTAMP '2024-01-01 00:00:09.001'),
  ('b', 14, TIMESTAMP '2024-01-01 00:00:09.002'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT v, ts, CURRENT_WATERMARK(ts) AS wm FROM t ORDER BY ts;
SELECT v, CURRENT_WATERMARK(ts) AS wm FROM (SELECT * FROM t ORDER BY ts);
