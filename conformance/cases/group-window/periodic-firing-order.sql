-- Periodic firings of one millisecond leave in the order of the timer heap.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 0, 600, 600, 600]}}
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '250 ms';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:06.000');
SELECT k, TUMBLE_START(ts, INTERVAL '10' SECOND) AS opens, TUMBLE_END(ts, INTERVAL '10' SECOND) AS closes, SUM(v) AS total
  FROM t
  GROUP BY k, TUMBLE(ts, INTERVAL '10' SECOND);
SELECT k, HOP_START(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS opens, HOP_END(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND) AS closes, SUM(v) AS total
  FROM t
  GROUP BY k, HOP(ts, INTERVAL '5' SECOND, INTERVAL '10' SECOND);
