-- CUMULATE lists the ends of a row in ascending order.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:04.999'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:19.999'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:20.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.001');
SELECT k, v, window_start, window_end, window_time
  FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '20' SECOND);
