-- A rank within sessions.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:07.001'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.998'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:07.001'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('e', 9, TIMESTAMP '2024-01-01 00:00:07.001'),
  ('e', 10, TIMESTAMP '2024-01-01 00:00:07.002'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('a', 15, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT k, v, window_end, place
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY v DESC) AS place
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND))
  WHERE place <= 2;
