-- HOP lists the latest window first. Its size may be any, even less than the slide.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.999'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:06.999'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:07.000');
SELECT v, window_start, window_end FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '7' SECOND);
SELECT v, window_start, window_end FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '2' SECOND);
SELECT v, window_start, window_end
  FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '7' SECOND, INTERVAL '1' SECOND);
