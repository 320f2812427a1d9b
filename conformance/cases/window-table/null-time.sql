-- A row without an event time.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, CAST(NULL AS TIMESTAMP(3))),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 3, CAST(NULL AS TIMESTAMP(3))),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:15.000');
SELECT k, v, window_end FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND);
SELECT k, v, window_end FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND);
