-- A TIMESTAMP is cut as written, whatever the session zone.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
SET 'table.local-time-zone' = 'Asia/Shanghai';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 01:00:00.000'),
  ('a', 2, TIMESTAMP '2024-01-01 10:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 15:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 17:00:00.000'),
  ('a', 5, TIMESTAMP '2024-01-01 23:00:00.000'),
  ('a', 6, TIMESTAMP '2024-01-02 01:00:00.000'),
  ('a', 7, TIMESTAMP '2024-01-02 15:00:00.000'),
  ('a', 8, TIMESTAMP '2024-01-02 17:00:00.000'),
  ('a', 9, TIMESTAMP '2024-01-02 23:00:00.000'),
  ('a', 10, TIMESTAMP '2024-01-03 01:00:00.000'),
  ('a', 11, TIMESTAMP '2024-01-03 22:00:00.000');
SELECT k, window_start, window_end, window_time, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' DAY)
  GROUP BY k, window_start, window_end, window_time;
